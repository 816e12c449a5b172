import { bestFin } from '@/lib/catalogue/fins/best-fin';
import type { EncounterView } from '@/lib/catalogue/encounters/views';
import { groupBy } from '@/lib/collections';
import { attributeLabel, changedMarks, pooled } from '@/lib/marks/attributes';
import type { Vocabulary } from '@/lib/marks/vocabulary';
import { count } from '@/lib/wording';
import { CartoonPicture, firstCartoon } from '../cartoons/cartoon-picture';
import { FinThumbnail } from '../fins/fin-thumbnail';
import { studyPath } from '../paths';
import { Link } from '../ui/link';

/** The best photo of each year, all facing one way, with the marks that have changed since the year before. */
export function Years({
  studyId,
  encounters,
  vocabulary,
}: {
  studyId: string;
  encounters: EncounterView[];
  vocabulary: Vocabulary;
}) {
  const years = [...groupBy(encounters, ({ date }) => date.slice(0, 4))].reverse();
  return (
    <ol aria-label="Years" className="grid grid-cols-[repeat(auto-fill,minmax(11rem,1fr))] gap-3">
      {years.map(([year, own], index) => {
        const [fin, cartoon] = [bestFin(own.flatMap(({ fins }) => fins)), firstCartoon(own)];
        const shown = own.find(({ fins }) => fin && fins.includes(fin)) ?? own[0];
        const before = years
          .slice(0, index)
          .findLast(([, some]) => some.some((one) => one.attributes.length + one.cartoons.length > 0));
        const { gained, lost } = changedMarks(pooled(before?.[1] ?? []), pooled(own));
        const changes = [...gained.map((key) => ['Gained', key]), ...lost.map((key) => ['Lost', key])];
        return (
          <li key={year} className="grid grid-cols-1 content-start gap-1">
            <p>
              <span className="font-semibold">{year}</span>{' '}
              <span className="text-soft">
                · {count(own.length, 'encounter')}
                {fin?.side === 'right' && ' · mirrored'}
              </span>
            </p>
            <Link href={studyPath(studyId, 'encounters', shown.id)} className="grid grid-cols-1 gap-1">
              <FinThumbnail fin={fin} className={fin?.side === 'right' ? 'w-full -scale-x-100' : 'w-full'} />
              {cartoon && (
                <CartoonPicture
                  cartoon={cartoon}
                  className={cartoon.side === 'right' ? 'w-full -scale-x-100' : 'w-full'}
                />
              )}
            </Link>
            {changes.map(([change, key]) => (
              <p key={key} className="bg-caution-wash rounded px-2 py-0.5 text-xs">
                <strong className="font-semibold">{change}</strong>{' '}
                {attributeLabel(key, vocabulary).toLowerCase()}
              </p>
            ))}
          </li>
        );
      })}
    </ol>
  );
}
