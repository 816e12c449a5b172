import { Field, TextArea } from '@/components/ui/field';
import { LiveForm } from '@/components/ui/live-form';
import { Card } from '@/components/ui/page';
import type { IndividualView } from '@/lib/catalogue/individuals/individuals';
import type { Details } from '@/lib/catalogue/individuals/merged-details';
import { saveDetails } from '../actions';

function DetailsForm({ studyId, details }: { studyId: string; details: Details }) {
  const field = (name: 'nickname' | 'knownBy' | 'notes') => ({ name, defaultValue: details[name] ?? '' });
  return (
    <LiveForm
      name={details.id}
      save={saveDetails.bind(null, studyId, details.id)}
      className="grid grid-cols-2 gap-3"
    >
      <Field label="Nickname" {...field('nickname')} />
      <Field
        label="Also known by"
        hint="A scar or other sure sign, for blind trials."
        {...field('knownBy')}
      />
      <TextArea label="Notes" className="col-span-2" {...field('notes')} />
    </LiveForm>
  );
}

export function NamesCard({ studyId, individual }: { studyId: string; individual: IndividualView }) {
  const described = individual.formerIds.filter(
    ({ nickname, knownBy, notes }) => nickname ?? knownBy ?? notes,
  );
  return (
    <Card title="Names and notes">
      <DetailsForm studyId={studyId} details={individual.own} />
      {described.map((former) => (
        <section
          key={former.id}
          aria-label={`As ${former.code}`}
          className="border-line grid gap-2 border-t pt-3"
        >
          <h3 className="font-semibold">As {former.code}, before the merge</h3>
          <DetailsForm studyId={studyId} details={former} />
        </section>
      ))}
    </Card>
  );
}
