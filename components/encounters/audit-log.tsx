import type { Member } from '@/lib/catalogue/access/members';
import { auditLogOf } from '@/lib/catalogue/audit/audit-log';
import { spellMoment } from '@/lib/wording';
import { Card } from '../ui/page';

/** With `named`, each line says which of the subjects it is about. */
export async function AuditLog({ member, of, named }: { member: Member; of: string[]; named?: boolean }) {
  const [lines, timeZone] = [
    await auditLogOf(member, of, named ? 'named' : 'unnamed'),
    member.study.timezone,
  ];
  return (
    <Card
      title="Who did what"
      lead={lines.length === 0 && 'It came with an import, and nobody has changed it since.'}
    >
      <ol aria-label="History" tabIndex={0} className="grid max-h-80 gap-1 overflow-y-auto empty:hidden">
        {lines.map(({ id, at, who, what, undone }) => (
          <li key={id} className="flex gap-x-3 max-sm:flex-col">
            <time className="text-soft w-36 shrink-0 tabular-nums">{spellMoment(at, timeZone)}</time>
            <span className="min-w-0 wrap-anywhere">
              <span className={undone ? 'line-through' : undefined}>
                <span className="font-medium">{who ?? 'An import'}</span> {what}.
              </span>
              {undone && <span className="text-soft"> Undone.</span>}
            </span>
          </li>
        ))}
      </ol>
    </Card>
  );
}
