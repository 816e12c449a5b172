import { openPage, type StudyPageProps } from '@/app/_server/page';
import { studyPath } from '@/components/paths';
import { ButtonLink } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { Form } from '@/components/ui/form';
import { Card, Page } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import { trialResults } from '@/lib/catalogue/trials/results';
import { USUAL_SIZE } from '@/lib/catalogue/trials/trials';
import { spellMoment } from '@/lib/wording';
import { drawTrial } from './actions';

export const metadata = { title: 'Blind trials' };

export default async function TrialsPage(props: StudyPageProps) {
  const { member, studyId } = await openPage(props);
  const trials = await trialResults(studyId);
  return (
    <Page
      title="Blind trials"
      lead="Each member matches the same photos without seeing who is in them. That measures how often a match is wrong or missed."
    >
      {trials.length > 0 && (
        <Table columns={['Drawn', 'Photos', 'Finished by', 'Action']}>
          {trials.map(({ id, createdAt, setup, people }) => {
            const isDone = people.some((person) => person.id === member.userId);
            return (
              <tr key={id}>
                <td>{spellMoment(createdAt, member.study.timezone)}</td>
                <td>{setup.photos.length}</td>
                <td>{people.map(({ name }) => name).join(', ') || 'Nobody yet'}</td>
                <td className="py-1!">
                  <ButtonLink tone={isDone ? 'plain' : 'primary'} href={studyPath(studyId, 'trials', id)}>
                    {isDone ? 'See the results' : 'Take the trial'}
                  </ButtonLink>
                </td>
              </tr>
            );
          })}
        </Table>
      )}
      <Card
        title="New trial"
        lead="Photos are drawn at random from animals whose identity does not rest on their fin: those with a tag on an encounter, or with “Also known by” filled in on their page."
      >
        <Form action={drawTrial.bind(null, studyId)} submit="Draw the photos">
          <div className="grid max-w-sm grid-cols-2 gap-3">
            <Field
              label="Photos"
              name="photos"
              type="number"
              min={3}
              max={60}
              defaultValue={USUAL_SIZE.photos}
              required
            />
            <Field
              label="Animals"
              name="animals"
              type="number"
              min={2}
              defaultValue={USUAL_SIZE.animals}
              required
            />
          </div>
        </Form>
      </Card>
    </Page>
  );
}
