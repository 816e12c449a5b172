import type { Observations } from '@/lib/catalogue/encounters/observations';
import { Field, Select, TextArea } from '../ui/field';

export function ObservationFields({ observations }: { observations: Observations }) {
  const field = (name: keyof Observations) => ({ name, defaultValue: observations[name] ?? '' });
  const decimal = { type: 'number', step: 'any' };
  return (
    <div className="grid grid-cols-2 gap-3 md:grid-cols-4 xl:grid-cols-6">
      <Field label="Date" type="date" required {...field('date')} />
      <Field label="Time" type="time" step={1} {...field('time')} />
      <Field label="Site" className="col-span-2" {...field('site')} />
      <Field label="Latitude" hint="Degrees; south is negative." {...decimal} {...field('latitude')} />
      <Field label="Longitude" hint="Degrees; west is negative." {...decimal} {...field('longitude')} />
      <Select
        label="Sex"
        hint="Female only if clearly without claspers."
        options={[
          ['', 'Unknown'],
          ['M', 'Male'],
          ['F', 'Female'],
        ]}
        {...field('sex')}
      />
      <Field label="Length (m)" {...decimal} {...field('lengthMetres')} />
      <Field label="Group size" type="number" min={1} {...field('groupSize')} />
      <Field label="Sea state" hint="Beaufort." type="number" min={0} max={12} {...field('seaState')} />
      <Field label="Behaviour" {...field('behaviour')} />
      <Field label="Tags" {...field('tags')} />
      <TextArea label="Notes" className="col-span-full" {...field('notes')} />
    </div>
  );
}
