import type { Report } from '@/lib/exchange/importing/stored';
import { count } from '@/lib/wording';
import { Table } from '../ui/table';

function Value({ text }: { text: string | null }) {
  return <td className="wrap-anywhere">{text ?? <span className="text-soft">Empty</span>}</td>;
}

/** What was edited in the study's own export. */
export function Changes({ report: { changes = [], changeCount = 0 } }: { report: Report }) {
  if (changeCount === 0) return null;
  return (
    <>
      <h3 className="font-medium">
        {count(changeCount, 'change')} made in the sheet
        {changeCount > changes.length &&
          `, of which these are the first ${changes.length.toLocaleString('en')}`}
      </h3>
      <div tabIndex={0} role="group" aria-label="Changes" className="max-h-96 overflow-y-auto">
        <Table columns={['Row', 'Of', 'Field', 'Before', 'After']}>
          {changes.map(({ row, subject, field, before, after }, at) => (
            <tr key={at}>
              <td className="text-soft">{row}</td>
              <td className="font-medium">{subject}</td>
              <td>{field}</td>
              <Value text={before} />
              <Value text={after} />
            </tr>
          ))}
        </Table>
      </div>
    </>
  );
}
