import { ActionButton } from '@/components/ui/action-button';
import { Field } from '@/components/ui/field';
import { Form } from '@/components/ui/form';
import { Card } from '@/components/ui/page';
import { DeleteForm } from '@/components/studies/delete-form';
import type { Member } from '@/lib/catalogue/access/members';
import { totalsOf } from '@/lib/catalogue/study/workload';
import { count, spellDay } from '@/lib/wording';
import { archive, dropFormerName, removeStudy, rename } from './actions';

export function NameCard({ member: { studyId, study } }: { member: Member }) {
  return (
    <Card title="Name" lead="Commands and scripts go on finding the study by its former names.">
      <Form action={rename.bind(null, studyId)} submit="Rename">
        <Field label="The study’s name" name="name" defaultValue={study.name} required className="max-w-md" />
      </Form>
      {study.formerNames.length > 0 && (
        <ul aria-label="Former names" className="grid gap-1">
          {study.formerNames.map((name) => (
            <li key={name} className="flex flex-wrap items-center gap-2 wrap-anywhere">
              <span className="text-soft">Formerly</span> {name}
              <ActionButton
                tone="quiet"
                action={dropFormerName.bind(null, studyId, name)}
                question={`Forget “${name}”? Commands that use it will no longer find this study, and another study can take it.`}
              >
                Forget this name
              </ActionButton>
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}

export function ArchiveCard({ member: { studyId, study } }: { member: Member }) {
  const { archivedAt, timezone } = study;
  return (
    <div id="archive">
      <Card
        title="Archive"
        lead={
          archivedAt
            ? `Archived on ${spellDay(archivedAt, timezone)}. Its members can read and export it, but change nothing.`
            : 'An archived study can be read and exported, but not changed, and is folded away among your studies. You can reopen it at any time.'
        }
      >
        <div className="flex flex-wrap gap-2">
          <ActionButton action={archive.bind(null, studyId, !archivedAt)}>
            {archivedAt ? 'Reopen the study' : 'Archive the study'}
          </ActionButton>
        </div>
      </Card>
    </div>
  );
}

export async function DeleteCard({ member: { studyId, study } }: { member: Member }) {
  const { photos, encounters, individuals } = await totalsOf(studyId);
  return (
    <Card title="Delete" lead="If you may want it again, archive it instead.">
      <ul className="grid max-w-3xl list-disc gap-1 pl-5">
        <li>
          The study goes for all its members, with {count(photos, 'photo')}, {count(encounters, 'encounter')},{' '}
          {count(individuals, 'individual')}, its analyses, unfinished imports, bin and history. Undo cannot
          bring it back.
        </li>
        <li>
          A snapshot is taken first, and kept until four more studies have been deleted. Restoring it takes{' '}
          <em>every</em> study of this Finmark back to that moment.
        </li>
        <li>
          The photo files stay on the disk, because snapshots need them and other studies may share them.
          Later backups leave out those that no study has.
        </li>
      </ul>
      <DeleteForm name={study.name} remove={removeStudy.bind(null, studyId)} />
    </Card>
  );
}
