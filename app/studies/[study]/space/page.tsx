import { attempt } from '@/app/_server/action';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { WithProvenance } from '@/components/exhibits/with-provenance';
import { FoldedRules } from '@/components/histories/folded-rules';
import { EffortSheet } from '@/components/maps/effort-sheet';
import { LayoutFields } from '@/components/maps/layout-fields';
import { OutlineDesk } from '@/components/maps/outline-desk';
import { UnplacedSheet } from '@/components/maps/unplaced-sheet';
import { studyPath, withQuery } from '@/components/paths';
import { TrackDrop } from '@/components/surveys/track-drop';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/empty';
import { Figures, type Figure } from '@/components/ui/figures';
import { Form } from '@/components/ui/form';
import { ErrorNotice, Warnings } from '@/components/ui/notice';
import { Card, Page } from '@/components/ui/page';
import { StoredFields } from '@/components/ui/stored-fields';
import { prepareSpace, type PreparedSpace } from '@/lib/analysis/spatial/prepare';
import { layoutOf, sizesOf } from '@/lib/catalogue/surveys/tracks/layout';
import { countTracks } from '@/lib/catalogue/surveys/tracks/views';
import { sum } from '@/lib/numerics/sum';
import { kilometres } from '@/lib/geography/outcome';
import { count, whole } from '@/lib/wording';
import { selectRules } from '../histories/selected';
import { dropOutline, saveLayout } from './actions';

export const metadata = { title: 'Map and effort' };

const LEAD = 'Where the boat searched and where it met animals, laid on a grid for the spatial models.';

function figuresOf({ trips, data, sizes, unplaced, byTime, repeats }: PreparedSpace): Figure[] {
  const squareKm = sum(data.mask, ({ area }) => area) / 100;
  const { bufferMetres, cellMetres } = sizes;
  return [
    {
      label: 'Track on the grid',
      value: `${whole(sum(trips, ({ km }) => km))} km`,
      note: `in ${count(trips.length, 'trip')}`,
    },
    {
      label: 'Cells searched',
      value: whole(data.detectors.length),
      note: `each ${kilometres(cellMetres)} square`,
    },
    {
      label: 'State space',
      value: `${squareKm < 10 ? squareKm.toPrecision(2) : whole(squareKm)} km²`,
      note: bufferMetres === null ? 'within the polygon' : `a buffer of ${kilometres(bufferMetres)}`,
    },
    {
      label: 'Encounters on the grid',
      value: whole(data.captures.length + repeats),
      note: `${whole(byTime)} placed by time, ${whole(unplaced.length)} left out`,
    },
  ];
}

export default async function SpacePage(props: StudyPageProps) {
  const { member, studyId, query } = await openPage(props);
  if ((await countTracks(studyId)) === 0) {
    return (
      <Page title="Map and effort" lead={LEAD}>
        <TrackDrop studyId={studyId} />
        <Empty title="No tracks yet">
          Add the GPS tracks of your trips, as many at once as you like. Finmark places the encounters on
          them, lays the grid and finds the coast. An encounter’s time is taken as {member.study.timezone}{' '}
          time.
        </Empty>
      </Page>
    );
  }
  const { rules, error, ...choices } = await selectRules(member, query);
  const layout = await layoutOf(studyId);
  const outcome = rules ? await attempt(() => prepareSpace(member.study, rules)) : { error };
  const space = 'value' in outcome ? outcome.value : null;
  const actions = space && space.data.captures.length > 0 && (
    <>
      <ButtonLink download href={withQuery(`/api/studies/${studyId}/exports/secr`, choices.selection)}>
        Download the data, also for R
      </ButtonLink>
      <ButtonLink
        tone="primary"
        href={withQuery(studyPath(studyId, 'analyses', 'new'), { ...choices.selection, source: 'tracks' })}
      >
        Fit a spatial model
      </ButtonLink>
    </>
  );
  return (
    <Page title="Map and effort" lead={LEAD} actions={actions}>
      <TrackDrop studyId={studyId} />
      <FoldedRules rules={rules} {...choices} />
      <ErrorNotice error={'error' in outcome ? outcome.error : null} />
      <WithProvenance member={member} warnings={space?.warnings}>
        {space && <Figures figures={figuresOf(space)} />}
        <Card>
          <OutlineDesk
            studyId={studyId}
            scene={space?.scene ?? null}
            dropOutline={layout.outline && dropOutline.bind(null, studyId)}
          />
        </Card>
        <Warnings warnings={space?.warnings ?? []} />
        <Card
          title="The grid"
          lead="These settings belong to the study. Models fitted earlier keep their own."
        >
          <Form action={saveLayout.bind(null, studyId)} submit="Lay the grid">
            <StoredFields stored={sizesOf(layout)}>
              <LayoutFields layout={layout} sizes={space?.sizes} />
            </StoredFields>
          </Form>
        </Card>
        {space && (
          <Card>
            <EffortSheet space={space} />
            <UnplacedSheet studyId={studyId} unplaced={space.unplaced} />
          </Card>
        )}
      </WithProvenance>
    </Page>
  );
}
