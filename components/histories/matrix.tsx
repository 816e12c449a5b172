import type { AnimalHistory, Histories } from '@/lib/histories/build';
import { count } from '@/lib/wording';
import { Link } from '../ui/link';

interface Props {
  histories: Histories;
  rows: AnimalHistory[];
  cellHref: (individual: string, occasion: string) => string;
}

export function Matrix({ histories: { occasions, animals }, rows, cellHref }: Props) {
  const isCrowded = occasions.length > 8 && occasions[0].length > 4;
  return (
    <div className="border-line bg-card max-h-[75vh] overflow-auto rounded-lg border">
      <table aria-label="Capture histories" className="text-center tabular-nums">
        <thead className="bg-card text-soft sticky top-0 z-10 text-xs">
          <tr className="*:px-2 *:py-2 *:align-bottom *:font-medium">
            <th className="text-left">Individual</th>
            <th>Sex</th>
            {occasions.map((occasion) => (
              <th key={occasion} className="whitespace-nowrap">
                <span className={isCrowded ? 'rotate-180 [writing-mode:vertical-rl]' : undefined}>
                  {occasion}
                </span>
              </th>
            ))}
            <td className="w-full" />
          </tr>
        </thead>
        <tbody>
          {rows.map(({ individual, sex, sightings }) => (
            <tr key={individual} className="border-line border-t">
              <th scope="row" className="bg-card sticky left-0 px-2 text-left font-medium whitespace-nowrap">
                {individual}
              </th>
              <td className="text-soft">{sex ?? 'U'}</td>
              {sightings.map(({ length }, index) => (
                <td key={index} className="p-0.5">
                  <Link
                    href={cellHref(individual, occasions[index])}
                    title={`${individual}, ${occasions[index]}: ${count(length, 'encounter')}`}
                    className={`block min-w-7 rounded leading-6 ${length > 0 ? 'bg-accent text-on-accent font-semibold' : 'text-soft hover:bg-sunk'}`}
                  >
                    {length > 0 ? 1 : 0}
                  </Link>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
        <tfoot className="bg-sunk sticky bottom-0 font-medium">
          <tr className="*:px-2 *:py-1.5">
            <th colSpan={2} className="text-left font-medium">
              Animals seen
            </th>
            {occasions.map((occasion, index) => (
              <td key={occasion}>{animals.filter(({ captures }) => captures[index] === '1').length}</td>
            ))}
            <td />
          </tr>
        </tfoot>
      </table>
    </div>
  );
}
