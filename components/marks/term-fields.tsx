import { REGION_KEYS, REGIONS, type Term } from '@/lib/marks/vocabulary';

export function TermFields({ term }: { term?: Term }) {
  const tick = (name: string, value: string, label: string, ticked: boolean | undefined) => (
    <label key={value} className="flex items-center gap-1 whitespace-nowrap">
      <input type="checkbox" name={name} value={value} defaultChecked={ticked} /> {label}
    </label>
  );
  return (
    <fieldset aria-label={term?.label ?? 'New term'} className="flex flex-wrap items-center gap-2 text-xs">
      <input
        name="label"
        aria-label="Name"
        placeholder="Name"
        required
        defaultValue={term?.label}
        className="control w-36!"
      />
      <select
        name="kind"
        data-saved={term?.kind}
        aria-label="Kind"
        defaultValue={term?.kind ?? 'damage'}
        className="control w-24!"
      >
        <option value="natural">Natural</option>
        <option value="damage">Damage</option>
      </select>
      {REGION_KEYS.map((region) =>
        tick(
          'regions',
          region,
          REGIONS[region].replace(' edge,', '').replace(' edge', ''),
          term?.regions.includes(region),
        ),
      )}
      {term && <span className="ml-auto">{tick('retired', 'yes', 'Retired', term.retired)}</span>}
    </fieldset>
  );
}
