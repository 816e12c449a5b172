import { Field } from '../ui/field';

export function SurveyFields({
  date,
  site,
  notes,
}: {
  date: string;
  site?: string | null;
  notes?: string | null;
}) {
  return (
    <div className="grid gap-3 sm:grid-cols-[11rem_1fr_2fr]">
      <Field label="Date" name="date" type="date" defaultValue={date} required />
      <Field label="Site" name="site" defaultValue={site ?? ''} />
      <Field label="Notes" name="notes" defaultValue={notes ?? ''} />
    </div>
  );
}
