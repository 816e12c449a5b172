import { bestFin } from '@/lib/catalogue/fins/best-fin';
import type { EncounterView } from '@/lib/catalogue/encounters/views';
import { SIDES } from '@/lib/marks/vocabulary';
import { CartoonPicture, firstCartoon } from '../cartoons/cartoon-picture';
import { FinPane } from '../fins/fin-pane';

const GAP = 'border-line text-soft grid aspect-4/3 place-items-center rounded-lg border border-dashed';

/** The best photo and the latest cartoon of each side. */
export function Portraits({ encounters }: { encounters: EncounterView[] }) {
  return (
    <div className="grid gap-3 md:grid-cols-2">
      {SIDES.map((side) => {
        const [fin, cartoon] = [
          bestFin(
            encounters.flatMap(({ fins }) => fins),
            side,
          ),
          firstCartoon(encounters, side),
        ];
        return (
          <section key={side} aria-label={`${side} side`} className="grid grid-cols-2 gap-x-2 gap-y-1">
            <h2 className="col-span-2 font-semibold first-letter:uppercase">{side} side</h2>
            {fin ? <FinPane fin={fin} className="aspect-4/3" /> : <p className={GAP}>No photo</p>}
            {cartoon ? (
              <CartoonPicture cartoon={cartoon} className="border-line w-full rounded-lg! border" />
            ) : (
              <p className={GAP}>No cartoon</p>
            )}
          </section>
        );
      })}
    </div>
  );
}
