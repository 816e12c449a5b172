import { WithProvenance } from '@/components/exhibits/with-provenance';
import { SpaceMap } from '@/components/maps/space-map';
import { UnplacedSheet } from '@/components/maps/unplaced-sheet';
import { TrackDrop } from '@/components/surveys/track-drop';
import { ActionButton } from '@/components/ui/action-button';
import { Warnings } from '@/components/ui/notice';
import { Card } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import type { Member } from '@/lib/catalogue/access/members';
import { sketchSurvey, tracksOfSurvey } from '@/lib/catalogue/surveys/tracks/views';
import { wallClockIn } from '@/lib/histories/wall-clock';
import { kilometres } from '@/lib/geography/outcome';
import { spellDate } from '@/lib/wording';
import { removeTrack } from '../actions';

export async function TrackCard({
  member,
  survey,
}: {
  member: Member;
  survey: { id: string; date: string };
}) {
  const { study, studyId } = member;
  const [tracks, sketch] = await Promise.all([
    tracksOfSurvey(studyId, survey.id),
    sketchSurvey(study, survey),
  ]);
  const clock = (at: Date): string => wallClockIn(study.timezone, at.getTime()).slice(11, 16);
  return (
    <Card
      title="Track"
      lead="It tells the spatial models where you searched, and places encounters that have only a time."
    >
      <TrackDrop studyId={studyId} surveyId={survey.id} />
      {sketch && (
        <WithProvenance member={member}>
          <Table columns={['File', `Hours (${study.timezone})`, 'Positions', 'Action']}>
            {tracks.map(({ id, name, startsAt, endsAt, fixes }) => (
              <tr key={id}>
                <th scope="row" className="wrap-anywhere">
                  {name}
                </th>
                <td>{startsAt && endsAt ? `${clock(startsAt)} to ${clock(endsAt)}` : 'No times'}</td>
                <td>{fixes.toLocaleString('en')}</td>
                <td className="py-1!">
                  <ActionButton action={removeTrack.bind(null, studyId, id)}>Move to the bin</ActionButton>
                </td>
              </tr>
            ))}
          </Table>
          <Warnings warnings={sketch.warnings} />
          <SpaceMap
            scene={sketch.scene}
            title={`Track of ${spellDate(survey.date)}`}
            note={`${kilometres(1000 * sketch.km)}.`}
          />
          <UnplacedSheet studyId={studyId} unplaced={sketch.unplaced} />
        </WithProvenance>
      )}
    </Card>
  );
}
