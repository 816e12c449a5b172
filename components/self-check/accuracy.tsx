import { count } from '@/lib/wording';
import { Empty } from '../ui/empty';
import { Figures } from '../ui/figures';
import { Card } from '../ui/page';
import { RankCurve } from './rank-curve';
import { shareInterval, shareText } from './share';

const PLOTTED_RANKS = 20;
const TARGET_ACCURACY = 0.95;

/** `ranks` ascend. */
export function Accuracy({ ranks, individuals }: { ranks: number[]; individuals: number }) {
  const { length } = ranks;
  if (length === 0) {
    return (
      <Empty title="No animal has two traced encounters yet">
        Run the check again once some resightings are confirmed.
      </Empty>
    );
  }
  const within = (limit: number): number => ranks.filter((rank) => rank <= limit).length;
  const figure = (label: string, limit: number) => ({
    label,
    value: shareText(within(limit), length),
    note: `${within(limit)} of ${length}; 95% interval ${shareInterval(within(limit), length)}`,
  });
  const depth = ranks[Math.ceil(TARGET_ACCURACY * length) - 1];
  const advice = {
    label: 'Look at the first',
    value: count(depth, 'candidate'),
    note: `to find 95% of these matches; the worst came at ${ranks[length - 1]}`,
  };
  const shares = Array.from(
    { length: Math.min(PLOTTED_RANKS, individuals) },
    (_, index) => within(index + 1) / length,
  );
  return (
    <>
      <Figures figures={[figure('Right animal first', 1), figure('Among the first five', 5), advice]} />
      <Card
        title="How far down to look"
        lead="Matches that nobody has found yet are not among these, so the true figures may be lower."
      >
        <RankCurve shares={shares} />
      </Card>
    </>
  );
}
