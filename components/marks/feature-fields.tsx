import type { EncounterView } from '@/lib/catalogue/encounters/views';
import { FEATURES, featuresOf } from '@/lib/marks/features';
import type { Vocabulary } from '@/lib/marks/vocabulary';
import { FinPane } from '../fins/fin-pane';
import { Select } from '../ui/field';

/** Each of the nine features under a photo that shows it, where there is one. */
export function FeatureFields({
  encounter,
  types,
}: {
  encounter: EncounterView;
  types: Vocabulary['types'];
}) {
  const scored = featuresOf([encounter]);
  return FEATURES.map(({ key, label, pattern, side }) => {
    const fin = encounter.fins.find((one) =>
      side ? one.region === pattern && one.side === side : one.region === 'dorsal',
    );
    return (
      <div key={key} className="grid grid-cols-1 content-end gap-1">
        {fin && <FinPane fin={fin} className="aspect-4/3" />}
        <Select
          label={label}
          name={key}
          defaultValue={[...(scored.get(key) ?? [])][0] ?? ''}
          options={[['', 'Not seen'], ...types[pattern].map((type) => [type, type] as const)]}
        />
      </div>
    );
  });
}
