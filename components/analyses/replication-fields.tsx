import { FIELD_GRID, Inputs, type InputRow } from '../ui/inputs';

const ROWS: InputRow[] = [
  ['replicates', 'Simulated studies', 'More take longer, and give steadier figures.'],
  ['seed', 'Seed', 'The same seed gives the same result.'],
];

export function ReplicationFields({ replicates, seed = 1 }: { replicates: number; seed?: number }) {
  return (
    <div className={FIELD_GRID}>
      <Inputs rows={ROWS} values={{ replicates, seed }} min={0} step={1} required />
    </div>
  );
}
