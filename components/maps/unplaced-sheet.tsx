import type { Unplaced } from '@/lib/geography/outcome';
import { Sheet } from '../exhibits/sheet';
import { studyPath } from '../paths';

export function UnplacedSheet({ studyId, unplaced }: { studyId: string; unplaced: Unplaced[] }) {
  if (unplaced.length === 0) return null;
  return (
    <Sheet
      title="Encounters left out"
      note="A spatial model can use a sighting only where the effort behind it is known. Correct the position or the time, or add the missing track."
      columns={['Encounter', 'Individual', 'Date', 'Time', 'Why']}
      rows={unplaced.map(({ encounterId, number, individual, date, time, why }) => [
        { text: `Encounter ${number}`, href: studyPath(studyId, 'encounters', encounterId) },
        ...[individual, date, time?.slice(0, 5) ?? null, why],
      ])}
    />
  );
}
