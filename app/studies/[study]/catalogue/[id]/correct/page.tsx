import Form from 'next/form';
import { notFound } from 'next/navigation';
import { attempt } from '@/app/_server/action';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { factsOf } from '@/components/encounters/facts';
import { FinThumbnail } from '@/components/fins/fin-thumbnail';
import { studyPath } from '@/components/paths';
import { Button, ButtonLink } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { Form as ActionForm } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { ErrorNotice } from '@/components/ui/notice';
import { Card, Page } from '@/components/ui/page';
import { findIndividual, findTypedIndividual } from '@/lib/catalogue/individuals/individuals';
import { proposeSplit } from '../../actions';
import { MergeDesk } from '../../merge-desk';

export const metadata = { title: 'Correct a mistake' };

export default async function CorrectPage(props: StudyPageProps) {
  const { member, studyId, id, query } = await openPage(props, 'edit');
  const individual = await findIndividual(member.study, { id });
  if (!individual?.encounters.length) notFound();
  const { code, encounters } = individual;
  const back = studyPath(studyId, 'catalogue', individual.id);
  const sought = await attempt(() => findTypedIndividual(member.study, query.with ?? ''));
  const other = 'value' in sought ? sought.value : null;
  if (other?.encounters.length && other.id !== individual.id) {
    return (
      <MergeDesk studyId={studyId} pair={[individual, other]}>
        <ButtonLink hotkey="X" href={back}>
          They are two animals
        </ButtonLink>
      </MergeDesk>
    );
  }
  const unknown =
    other?.id === individual.id
      ? `“${query.with}” is this animal. Type the ID of the other.`
      : `No other individual has the ID “${query.with}”. Look it up in the catalogue.`;
  return (
    <Page
      title={`Correct ${code}`}
      lead="Each correction goes to review like a match, and can be undone afterwards."
      actions={<ButtonLink href={back}>Back to {code}</ButtonLink>}
    >
      <Card title="Merge" lead="It is in the catalogue twice. The later ID will lead to the earlier.">
        <Form action="" className="flex items-end gap-2">
          <Field label="The other ID" name="with" defaultValue={query.with} required />
          <Button type="submit">Compare them</Button>
        </Form>
        {query.with && <ErrorNotice error={'error' in sought ? sought.error : unknown} />}
      </Card>
      <Card
        title="Split, or move an encounter"
        lead="Tick the encounters that show an animal that is not in the catalogue. If one shows a known animal, move it."
      >
        <ActionForm
          action={proposeSplit.bind(null, studyId, individual.id)}
          submit="Propose: these are a new animal"
        >
          <ul className="grid grid-cols-[repeat(auto-fill,minmax(13rem,1fr))] gap-3">
            {encounters.map((encounter) => (
              <li
                key={encounter.id}
                className="border-line has-checked:border-accent has-checked:bg-accent-wash grid grid-cols-1 content-between gap-1 rounded-lg border p-1.5"
              >
                <label className="grid grid-cols-1 gap-1">
                  <FinThumbnail fin={encounter.fins[0]} className="w-full" />
                  <span className="font-medium">
                    <input type="checkbox" name="encounters" value={encounter.id} /> Encounter{' '}
                    {encounter.number}
                  </span>
                  <span className="text-soft text-xs">{factsOf(encounter)}</span>
                </label>
                <Link
                  href={`${studyPath(studyId, 'encounters', encounter.id)}?rematch=1`}
                  className="link text-xs"
                >
                  Move to another individual
                </Link>
              </li>
            ))}
          </ul>
          <Field label="Why?" name="note" />
        </ActionForm>
      </Card>
    </Page>
  );
}
