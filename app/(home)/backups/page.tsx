import { Download } from 'lucide-react';
import { requireAdministrator } from '@/app/_server/session';
import { ButtonLink } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { Card, Page } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import { installationTotals } from '@/lib/catalogue/integrity/totals';
import { isAhead, type Trigger } from '@/lib/platform/backup/rotation';
import { listSnapshots } from '@/lib/platform/backup/snapshots';
import { dataPath } from '@/lib/platform/data-folder';
import { count, spellBytes, spellMoment } from '@/lib/wording';

export const metadata = { title: 'Backups' };

const TRIGGERS: Record<Trigger, string> = {
  routine: 'Routine',
  'before-upgrade': 'Before an upgrade',
  'before-restore': 'Before a restore',
  'before-deletion': 'Before a study was deleted',
};

function Command({ children }: { children: string }) {
  return <code className="bg-sunk rounded-md px-3 py-2 wrap-anywhere">{children}</code>;
}

export default async function BackupsPage() {
  await requireAdministrator();
  const [{ studies, photos, bytes }, snapshots] = await Promise.all([installationTotals(), listSnapshots()]);
  const ahead = snapshots.filter((snapshot) => isAhead(snapshot, new Date())).length;
  const download = (
    <ButtonLink tone="primary" href="/api/backup" download>
      <Download /> Download a backup
    </ButtonLink>
  );
  return (
    <Page
      title="Backups"
      lead="Take one after every field trip, and keep it on another disk in another place."
    >
      <Card
        title="Everything in one file"
        lead={`It will hold every account, ${count(studies, 'study', 'studies')} and ${count(photos, 'photo')} (${spellBytes(bytes)} of originals). People can go on working meanwhile.`}
        actions={download}
      >
        <Notice tone="caution">
          A backup is not encrypted, and has the exact positions of all animals. Keep it as safe as this
          computer.
        </Notice>
        <p>To bring it back, here or on any other computer, name it and a new folder:</p>
        <Command>finmark restore FILE --data NEW-FOLDER</Command>
      </Card>
      <Card
        title="Snapshots"
        lead="Finmark saves its records, without the photos, every six hours while it runs and before each upgrade. They share a disk with the photos, so they undo a mistake but do not replace a backup."
      >
        {snapshots.length === 0 ? (
          <p className="text-soft">None yet. The first is taken within a minute or so.</p>
        ) : (
          <>
            {ahead > 0 && (
              <Notice tone="caution">
                Dated in the future: {count(ahead, 'snapshot')}. This computer’s clock is wrong, or was, so
                the first in the list may not be the latest. Check the clock.
              </Notice>
            )}
            <Table columns={['Taken (UTC)', 'Why', 'Size', 'File']}>
              {snapshots.map(({ name, takenAt, trigger, bytes }) => (
                <tr key={name}>
                  <td>{spellMoment(takenAt, 'UTC')}</td>
                  <td>{TRIGGERS[trigger]}</td>
                  <td>{spellBytes(bytes)}</td>
                  <td>{name}</td>
                </tr>
              ))}
            </Table>
            <p>To take every study back to one of them, stop Finmark and run:</p>
            <Command>{`finmark restore "${dataPath('snapshots', 'FILE')}" --replace --data "${dataPath()}"`}</Command>
          </>
        )}
      </Card>
    </Page>
  );
}
