import { notFound } from 'next/navigation';
import { openPage, wholeNumber, type StudyPageProps } from '@/app/_server/page';
import { bylineOf } from '@/components/analyses/analysis-list';
import { FigurePlot } from '@/components/exhibits/figure-plot';
import { WithProvenance } from '@/components/exhibits/provenance';
import { provenanceOf } from '@/components/exhibits/provenance-of';
import { SectionCard } from '@/components/exhibits/section-card';
import { Sheet } from '@/components/exhibits/sheet';
import { SpaceMap } from '@/components/maps';
import { UnplacedSheet } from '@/components/maps/unplaced-sheet';
import { studyPath, withQuery } from '@/components/paths';
import { DataFigures } from '@/components/spatial/data-figures';
import { ActionButton } from '@/components/ui/action-button';
import { ButtonLink } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { Card, Page } from '@/components/ui/page';
import { changedSince } from '@/lib/analysis/spatial/freeze';
import { warningsOn } from '@/lib/analysis/spatial/reading';
import { commandFor } from '@/lib/analysis/spatial/reproduce';
import { findAnalysis, type Analysis } from '@/lib/analysis/views';
import {
  bufferTable,
  spatialAnswerSection,
  spatialCautions,
  spatialEstimatesSection,
  spatialModelsSection,
} from '@/lib/analysis/sections/spatial';
import { selectionOf } from '@/lib/analysis/selection';
import type { Member } from '@/lib/catalogue/access/members';
import { listed } from '@/lib/estimation/wording';
import { describeRules } from '@/lib/histories/rules-text';
import { fitAgain, remove } from '../../spatial/actions';
import { Unfinished } from './unfinished';
import { Checks } from './checks';

export const metadata = { title: 'Spatial model' };

export default async function SpatialFitPage(props: StudyPageProps) {
  const { member, studyId, id, query } = await openPage(props);
  const fits = (await findAnalysis(studyId, id, 'spatial')) ?? notFound();
  const { title, request, result } = fits;
  const changed = result ? await changedSince(member.study, request.space) : [];
  const actions = (
    <>
      <ButtonLink
        href={withQuery(studyPath(studyId, 'spatial', 'new'), {
          ...selectionOf(request.space.rules),
          basis: id,
        })}
      >
        Try other models
      </ButtonLink>
      {result && (
        <ButtonLink href={withQuery(studyPath(studyId, 'planner'), { basis: id })}>
          Plan from this fit
        </ButtonLink>
      )}
      <ActionButton
        tone="danger"
        question={`Delete “${title}” for good?`}
        action={remove.bind(null, studyId, 'spatial', id)}
      >
        Delete
      </ActionButton>
    </>
  );
  return (
    <Page title={title} lead={bylineOf(fits, member.study.timezone)} actions={actions}>
      {!result && <Unfinished studyId={studyId} job={fits} doing="Fitting the models" />}
      {changed.length > 0 && (
        <Notice
          tone="caution"
          action={<ActionButton action={fitAgain.bind(null, studyId, id)}>Fit to today’s data</ActionButton>}
        >
          Out of date: since these data were frozen, there are changes to {listed(changed)}.
        </Notice>
      )}
      <Findings member={member} fits={fits} asked={wholeNumber(query.model, 0) - 1} />
    </Page>
  );
}

function Findings({ member, fits, asked }: { member: Member; fits: Analysis<'spatial'>; asked: number }) {
  if (!fits.result) return null;
  const { ranking, attempts, buffer } = fits.result;
  const { space } = fits.request;
  const { attempt } = ranking.find(({ attempt }) => attempt === asked) ?? ranking[0];
  const shown = attempts[attempt];
  if ('refusal' in shown) return null;
  const warnings = warningsOn(shown.result, fits.result, space);
  const isSpatial = shown.model.detection !== 'flat';
  return (
    <WithProvenance {...provenanceOf(member, warnings)}>
      {attempt !== ranking[0].attempt && (
        <Notice action={<ButtonLink href="?">Back to the leading model</ButtonLink>}>
          This is not the leading model.
        </Notice>
      )}
      <SectionCard section={spatialAnswerSection(shown.result, space, spatialCautions(warnings))} />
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
      <Checks studyId={member.studyId} basisId={fits.id} attempt={attempt} occasions={space.occasions} />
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
    </WithProvenance>
  );
}
