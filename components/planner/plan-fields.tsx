import type { PlainBaseline } from '@/lib/estimation/validation/planning';
import { FIELD_GRID, Inputs, type InputRow } from '../ui/inputs';

const EXAMPLE: PlainBaseline = { N: 200, p: 0.2, phi: 1, occasions: 5 };

const percent = (share: number): number => Math.round(1000 * share) / 10;

const BASELINE: InputRow[] = [
  ['N', 'Animals present', 'Recognisable ones, on any one occasion.'],
  ['p', 'Identified, %', 'Of those present, on each occasion.'],
  ['phi', 'Staying, %', 'Until the next occasion. 100 is a closed population.'],
  ['occasions', 'Occasions', 'Periods, such as seasons, in each of which an animal counts once.'],
];

export function BaselineFields({ known }: { known: (PlainBaseline & { title: string }) | null }) {
  const { N, p, phi, occasions } = known ?? EXAMPLE;
  return (
    <fieldset className="grid gap-2">
      <legend className="text-base font-semibold">The study as it is</legend>
      <p className="text-soft wrap-anywhere">
        {known
          ? `Filled in from the analysis “${known.title}”. Change what you doubt.`
          : 'These figures are only an example: enter your best guesses. Once an analysis has estimated abundance, they come from it.'}
      </p>
      <div className={FIELD_GRID}>
        <Inputs rows={BASELINE} values={{ N, p: percent(p), phi: percent(phi), occasions }} required />
      </div>
    </fieldset>
  );
}

/** `tagged` is the present rate of tagging, where the model can use tags. */
export function AdditionFields({ season, tagged }: { season: number; tagged?: number }) {
  const rows: InputRow[] = [
    ['trips', 'More trips, %', 'In every occasion, over the same water.'],
    ['more', 'More occasions', 'As many as another season would bring.'],
  ];
  if (tagged !== undefined)
    rows.push([
      'tags',
      'Animals tagged, %',
      `Of the untagged ones seen in an occasion. Now ${percent(tagged)}%.`,
    ]);
  const tags = Math.min(100, Math.max(12, Math.round(200 * (tagged ?? 0))));
  return (
    <fieldset className="grid gap-2">
      <legend className="text-base font-semibold">What you could add</legend>
      <p className="text-soft">Each is tried alone, and then all together. Empty one to leave it out.</p>
      <div className={FIELD_GRID}>
        <Inputs rows={rows} values={{ trips: 50, more: season, tags }} min={0} step={1} />
      </div>
    </fieldset>
  );
}
