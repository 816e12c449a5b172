import type { Candidate } from '../estimate';
import { parseFormula, TIME, TREND } from '../fitting/formula';
import { EMIGRATIONS } from '../fitting/model';
import { formulasOf } from '../fitting/problem';
import { isOpenModel, OPEN } from '../likelihood';

/** Whether the larger model can do all that the smaller can. `byOccasion` names the covariates of occasions. */
export function contains(larger: Candidate, smaller: Candidate, byOccasion: readonly string[] = []): boolean {
  const { model } = larger;
  if (!isOpenModel(model)) return smaller.model === 'm0' && (model === 'mt' || model === 'mb');
  if (smaller.model !== model || emigrationRank(larger) < emigrationRank(smaller)) return false;

  const [outer, inner] = [formulasOf(OPEN[model], larger), formulasOf(OPEN[model], smaller)];
  // Without a formula of its own, c is p.
  if (outer.has('c') && !inner.has('c')) inner.set('c', inner.get('p') ?? '.');
  return [...inner].every(([name, formula]) => {
    const wider = outer.get(name);
    return wider !== undefined && spans(wider, formula, [TREND, ...byOccasion]);
  });
}

/** A free value for each occasion can follow any trend, or any covariate of occasions. */
function spans(outer: string, inner: string, withinTime: readonly string[]): boolean {
  const terms = parseFormula(outer);
  return parseFormula(inner).every((needed) =>
    terms.some((term) =>
      needed.every((name) => term.includes(name) || (withinTime.includes(name) && term.includes(TIME))),
    ),
  );
}

function emigrationRank({ emigration = 'none' }: Candidate): number {
  return EMIGRATIONS.indexOf(emigration);
}
