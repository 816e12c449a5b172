import { MIN_RESIGHTINGS } from '@/lib/catalogue/matching/calibration';
import type { Calibration } from '@/lib/catalogue/matching/stored-check';
import { Card } from '../ui/page';
import { Table } from '../ui/table';
import { shareInterval, shareText } from './share';

function Row({ label, counts }: { label: string; counts: (number | null)[] }) {
  const total = counts.reduce<number>((sum, amount) => sum + (amount ?? 0), 0);
  return (
    <tr>
      <th scope="row">
        {label} <span className="text-soft font-normal">({total})</span>
      </th>
      {counts.map((amount, index) => (
        <td key={index} className="whitespace-nowrap">
          {amount === null ? (
            '–'
          ) : (
            <>
              {shareText(amount, total)}{' '}
              <span className="text-soft text-xs">{shareInterval(amount, total)}</span>
            </>
          )}
        </td>
      ))}
    </tr>
  );
}

export function CalibrationCard({ calibration }: { calibration: Calibration | null }) {
  if (!calibration) {
    return (
      <Card title="“Likely” and “probably new” are uncalibrated">
        <p className="text-soft">
          They rest on rendered fins until this study has {MIN_RESIGHTINGS} traced encounters of at least six
          animals that were seen more than once.
        </p>
      </Card>
    );
  }
  const { known, absent } = calibration;
  return (
    <Card
      title="What “likely” and “probably new” are worth here"
      lead="Each encounter is judged by thresholds taken from other animals. Beside each share is its 95% interval."
    >
      <Table
        columns={['The animal is', 'Likely, and right', 'Likely, but wrong', 'Possible', 'Probably new']}
      >
        <Row
          label="In the catalogue"
          counts={[known.likely, known.wronglyLikely, known.possible, known.unlikely]}
        />
        <Row label="Left out of it" counts={[null, absent.likely, absent.possible, absent.unlikely]} />
      </Table>
    </Card>
  );
}
