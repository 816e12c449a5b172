'use client';

import { MONTHS } from '@/lib/histories/occasions';
import { Select } from '../ui/field';
import { useControl } from '../ui/use-control';

const UNITS = ['day', 'week', 'month', 'season', 'year'].map((unit) => [unit, `A ${unit}`] as const);
const MONTH_OPTIONS = MONTHS.map((name, index) => [String(index + 1), name] as const);

/** Three menus that send one rule, such as "season:8-2". */
export function OccasionField({ rule }: { rule: string }) {
  const [givenUnit, givenFirst = '8', givenLast = '2'] = rule.split(/[:-]/);
  const unit = useControl(givenUnit);
  const first = useControl(givenFirst);
  const last = useControl(givenLast);
  const isSeason = unit.value === 'season';
  return (
    <>
      <input
        type="hidden"
        name="occasion"
        value={isSeason ? `season:${first.value}-${last.value}` : unit.value}
      />
      <Select label="An occasion is" hint="An animal counts once in each." options={UNITS} {...unit} />
      {isSeason && (
        <>
          <Select label="First month" options={MONTH_OPTIONS} {...first} />
          <Select label="Last month" options={MONTH_OPTIONS} {...last} />
        </>
      )}
    </>
  );
}
