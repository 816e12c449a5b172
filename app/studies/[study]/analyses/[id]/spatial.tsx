import { AssumptionPanel } from '@/components/analyses/assumption-panel';
import { FigurePlot } from '@/components/exhibits/figure-plot';
import { SectionCard } from '@/components/exhibits/section-card';
import { Sheet } from '@/components/exhibits/sheet';
import { SpaceMap } from '@/components/maps/space-map';
import { UnplacedSheet } from '@/components/maps/unplaced-sheet';
import { studyPath, withQuery } from '@/components/paths';
import { DataFigures } from '@/components/spatial/data-figures';
import { ButtonLink } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { Card } from '@/components/ui/page';
import { assumptionsInSpace } from '@/lib/analysis/assumptions/spatial';
import { changedSince } from '@/lib/analysis/spatial/freeze';
import { warningsOn } from '@/lib/analysis/spatial/reading';
import { commandFor } from '@/lib/analysis/spatial/reproduce';
import {
  bufferTable,
  spatialAnswerSection,
  spatialCautions,
  spatialEstimatesSection,
  spatialModelsSection,
} from '@/lib/analysis/sections/spatial';
import { selectionOf } from '@/lib/analysis/selection';
import { listed } from '@/lib/estimation/wording';
import { describeRules } from '@/lib/histories/rules-text';
import { runInThread } from '@/lib/platform/threads/pool';
import { Checks, newestCheck } from './checks';
import { Frame, type KindProps } from './frame';
import { Unfinished } from './unfinished';

export async function SpatialFit(props: KindProps<'spatial'>) {
  const { member, analysis } = props;
  const { id, studyId, request, result } = analysis;
  const changed = result ? await changedSince(member.study, request.space) : [];
  const otherModels = { ...selectionOf(request.space.rules), source: 'tracks', basis: id };
  const actions = (
    <>
      <ButtonLink href={withQuery(studyPath(studyId, 'analyses', 'new'), otherModels)}>
        Try other models
      </ButtonLink>
      {result && (
        <ButtonLink href={withQuery(studyPath(studyId, 'planner'), { basis: id })}>
          Plan from this fit
        </ButtonLink>
      )}
    </>
  );
  return (
    <Frame
      {...{ member, analysis, actions }}
      warnings={request.space.warnings}
      changes={changed.length > 0 ? [`There are changes to ${listed(changed)}.`] : []}
    >
      <Unfinished analysis={analysis} doing="Fitting the models" />
      <Findings {...props} />
    </Frame>
  );
}

async function Findings({ member, analysis: fits, model }: KindProps<'spatial'>) {
  if (!fits.result) return null;
  const { ranking, attempts, buffer } = fits.result;
  const { space } = fits.request;
  const { attempt } = ranking.find(({ attempt }) => attempt === model - 1) ?? ranking[0];
  const shown = attempts[attempt];
  if ('refusal' in shown) return null;
  const warnings = warningsOn(shown.result, fits.result, space);
  const { catalogue: input } = space;
  const description = await runInThread('describeFieldwork', input, 'interactive');
  const [bootstrap, simulation] = [
    await newestCheck(fits, 'bootstrap', attempt),
    await newestCheck(fits, 'simulation', attempt),
  ];
  const evidence = {
    input,
    description,
    fits: fits.result,
    model: shown.model,
    bootstrap: bootstrap?.result,
  };
  const assumptions = assumptionsInSpace(evidence);
  const isSpatial = shown.model.detection !== 'flat';
  return (
    <>
      {attempt !== ranking[0].attempt && (
        <Notice action={<ButtonLink href="?">Back to the leading model</ButtonLink>}>
          This is not the leading model.
        </Notice>
      )}
      <SectionCard
        section={spatialAnswerSection(shown.result, space, spatialCautions(warnings, assumptions))}
      />
      <SectionCard section={spatialModelsSection(fits.result, attempt)} />
      {isSpatial && (
        <Card
          title="Space"
          lead="An activity centre is the middle of the water that an animal uses. The further a cell is from it, the less often the animal is met there."
        >
          <div className="grid grid-cols-1 items-start gap-x-6 gap-y-4 xl:grid-cols-[3fr_2fr]">
            <SpaceMap
              title="Estimated activity centres"
              scene={space.scene}
              centres={shown.centres}
              density={shown.density}
              densityUnit="animals per km²"
              note="Each centre is the mean of the places where it could be, and is uncertain by about the range, sigma."
            />
            <div className="grid grid-cols-1 gap-4">
              <FigurePlot kind="detection" curve={shown.curve} />
              {buffer && attempt === ranking[0].attempt && <Sheet {...bufferTable(buffer)} />}
            </div>
          </div>
        </Card>
      )}
      <SectionCard section={spatialEstimatesSection(shown.result, space.occasions)} />
      <AssumptionPanel studyId={member.studyId} assumptions={assumptions} />
      <Checks fit={fits} {...{ attempt, bootstrap, simulation }} />
      <Card title="Data" lead={`Frozen when the fit began. ${describeRules(space.rules)}`}>
        <DataFigures data={space.data} />
        <UnplacedSheet studyId={member.studyId} unplaced={space.unplaced} />
        <p>This command gives the same numbers from the unpacked folder:</p>
        <code className="bg-sunk rounded-md px-3 py-2 text-xs wrap-anywhere">{commandFor(shown.model)}</code>
        <ButtonLink
          download
          className="justify-self-start"
          href={`/api/studies/${member.studyId}/spatial/${fits.id}`}
        >
          Frozen data folder (.zip)
        </ButtonLink>
      </Card>
    </>
  );
}
