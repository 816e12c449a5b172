import type { FilterChoices } from '@/lib/catalogue/encounters/traits';
import { attribute, attributeLabel } from '@/lib/marks/attributes';
import type { AnimalFilter } from '@/lib/marks/filter';
import { REGION_KEYS, type Term } from '@/lib/marks/vocabulary';
import { Field, Select } from '../ui/field';

export interface Narrowing extends FilterChoices {
  filter: AnimalFilter;
  terms: Term[];
}

/** Inside a `FilterForm`. */
export function FilterFields({ filter, terms, sites, mainMarks }: Narrowing) {
  const labelled = (key: string) => [key, attributeLabel(key, { terms })] as const;
  const anyOf = (options: (readonly [string, string])[], any = 'Any') => [['', any] as const, ...options];
  const field = (name: Exclude<keyof AnimalFilter, 'marks'>) => ({ name, defaultValue: filter[name] ?? '' });
  const marks = [...terms, ...['damage', 'natural'].map((key) => ({ key, regions: REGION_KEYS }))]
    .flatMap(({ key, regions }) =>
      [...(regions.length > 1 ? ([''] as const) : []), ...regions].map((region) => attribute(key, region)),
    )
    .filter((key) => !filter.marks.includes(key));
  const metres = { type: 'number', min: 0, step: 0.1 };
  return (
    <div className="grid w-full grid-cols-[repeat(auto-fit,minmax(8rem,1fr))] gap-2 text-xs">
      <Select
        key={filter.marks.join()}
        label="Has the mark"
        name="marks"
        options={anyOf(marks.map(labelled), 'Add one…')}
      />
      <Select
        label="Main mark"
        options={anyOf(mainMarks.map(labelled))}
        name="group"
        defaultValue={filter.mainMark ?? ''}
      />
      <Select label="Of sex" options={{ '': 'Any', M: 'Male', F: 'Female' }} {...field('sex')} />
      <Field label="At least (m)" {...metres} {...field('shortest')} />
      <Field label="At most (m)" {...metres} {...field('longest')} />
      <Select label="Seen at" options={anyOf(sites.map((site) => [site, site]))} {...field('site')} />
      <Field label="Seen from" type="date" {...field('from')} />
      <Field label="Seen until" type="date" {...field('to')} />
      <div className="col-span-full flex flex-wrap gap-2 empty:hidden">
        {filter.marks.map(labelled).map(([key, label]) => (
          <label key={key} className="bg-accent-wash flex items-center gap-1.5 rounded-full px-2.5 py-1">
            <input type="checkbox" name="marks" value={key} defaultChecked /> {label}
          </label>
        ))}
      </div>
    </div>
  );
}
