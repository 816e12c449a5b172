import type { Survey } from '@/lib/platform/database/generated/client';
import { Field, TextArea } from '../ui/field';

type Name = 'date' | 'boat' | 'crew' | 'hours' | 'seaState' | 'conditions' | 'notes';

export function SurveyFields({ survey }: { survey: Partial<Survey> }) {
  const field = (name: Name) => ({ name, defaultValue: survey[name] ?? '' });
  return (
    <div className="grid grid-cols-2 gap-3 md:grid-cols-4">
      <Field label="Date" type="date" required {...field('date')} />
      <Field label="Hours of searching" type="number" min={0} max={24} step="any" {...field('hours')} />
      <Field
        label="Sites"
        name="sites"
        placeholder="One, or several with ; between them"
        className="col-span-2"
        defaultValue={survey.sites?.join('; ')}
      />
      <Field label="Boat" {...field('boat')} />
      <Field label="Sea state (Beaufort)" type="number" min={0} max={12} {...field('seaState')} />
      <Field label="Crew" className="col-span-2" {...field('crew')} />
      <Field
        label="Conditions"
        placeholder="Wind, swell, visibility"
        className="col-span-2"
        {...field('conditions')}
      />
      <TextArea label="Notes" rows={1} className="col-span-2" {...field('notes')} />
    </div>
  );
}
