import { Field } from '../ui/field';

export const FIELD_GRID = 'grid grid-cols-[repeat(auto-fill,minmax(14rem,1fr))] gap-3';

export function ReplicationFields({ replicates, seed = 1 }: { replicates: number; seed?: number }) {
  return (
    <div className={FIELD_GRID}>
      <Field
        label="Simulated studies"
        name="replicates"
        type="number"
        min={2}
        required
        defaultValue={replicates}
        hint="More take longer, and give steadier figures."
      />
      <Field
        label="Seed"
        name="seed"
        type="number"
        min={0}
        required
        defaultValue={seed}
        hint="The same seed gives the same result."
      />
    </div>
  );
}
