import { z } from 'zod';
import { listOf, localDate, maybe, numberBetween, parseInput, text } from '@/lib/catalogue/input';
import { occasionRuleText, protocolOf } from '@/lib/catalogue/study/protocol';
import { refuseUnknownSites, sitesOf } from '@/lib/catalogue/study/sites';
import { formatOccasionRule, parseOccasionRule } from '@/lib/histories/occasions';
import type { HistoryRules } from '@/lib/histories/rules';
import { MAX_QUALITY, RECOGNISABLE_GRADES, LIFE_STAGES } from '@/lib/histories/sighting';
import { SIDES } from '@/lib/marks/vocabulary';

const gradeList = z
  .string()
  .transform((list) => list.toUpperCase().split(/\s*,\s*/))
  .pipe(z.array(z.enum(RECOGNISABLE_GRADES, 'Choose grades among A1, A2, B1 and B2, and at least one.')));

/** A site's name may hold a comma, which would cut it in two in a list. */
export const siteInList = (site: string): string => site.replace(/[%,]/g, encodeURIComponent);

const siteList = listOf(text('A site'), ',').transform((sites) =>
  sites.map((site) => site.replace(/%2[5C]/g, decodeURIComponent)),
);

const stageList = listOf(z.string().trim(), ',').pipe(
  z.array(z.enum(LIFE_STAGES, 'For maturity, choose among juvenile, subadult and adult.')),
);

const choice = (what: string): z.ZodType<boolean> =>
  z.enum(['count', 'omit'], `For ${what}, choose count or omit.`).transform((answer) => answer === 'count');

const selectionSchema = z
  .object({
    occasion: occasionRuleText.optional(),
    from: maybe(localDate),
    to: maybe(localDate),
    sites: siteList.default([]),
    side: maybe(z.enum(SIDES, 'For the side, choose left or right.')),
    sex: maybe(z.enum(['F', 'M'], 'For the sex, choose F or M.')),
    maturity: stageList.default([]),
    minQuality: numberBetween('The quality threshold', 0, MAX_QUALITY, 'whole').optional(),
    grades: gradeList.optional(),
    ungraded: choice('ungraded encounters').optional(),
    unscored: choice('unscored imports').optional(),
    minFeatures: numberBetween('The number of features', 0, 9, 'whole').optional(),
    duplicateHours: numberBetween('The time within which a record is a duplicate', 0, 48).optional(),
  })
  .refine(({ from, to }) => !from || !to || from <= to, 'The period ends before it starts. Swap the dates.');

/** Departures from a study's protocol, as text: the same names serve in a page's address and as options. */
export type Selection = Partial<Record<keyof z.input<typeof selectionSchema>, string>>;

export function rulesFor(study: { protocol: unknown }, selection: unknown): HistoryRules {
  const protocol = protocolOf(study);
  const chosen = parseInput(selectionSchema, selection);
  return {
    occasion: parseOccasionRule(chosen.occasion ?? protocol.occasion),
    from: chosen.from,
    to: chosen.to,
    sites: chosen.sites,
    side: chosen.side,
    sex: chosen.sex,
    maturity: chosen.maturity,
    minQuality: chosen.minQuality ?? protocol.minQuality,
    grades: chosen.grades ?? protocol.grades,
    acceptUngraded: chosen.ungraded ?? protocol.acceptUngraded,
    acceptUnscoredImports: chosen.unscored ?? true,
    minFeatures: chosen.minFeatures ?? protocol.minFeatures,
    duplicateHours: chosen.duplicateHours ?? protocol.duplicateHours,
  };
}

/** Its refusal names the study's sites, so it is for the team alone. */
export async function checkSites(studyId: string, rules: HistoryRules): Promise<HistoryRules> {
  if (rules.sites.length > 0) refuseUnknownSites(rules.sites, await sitesOf(studyId));
  return rules;
}

export function selectionOf(rules: HistoryRules): Required<Selection> {
  return {
    occasion: formatOccasionRule(rules.occasion),
    from: rules.from ?? '',
    to: rules.to ?? '',
    sites: rules.sites.map(siteInList).join(','),
    side: rules.side ?? '',
    sex: rules.sex ?? '',
    maturity: rules.maturity.join(','),
    minQuality: String(rules.minQuality),
    grades: rules.grades.join(','),
    ungraded: rules.acceptUngraded ? 'count' : 'omit',
    unscored: rules.acceptUnscoredImports ? 'count' : 'omit',
    minFeatures: String(rules.minFeatures),
    duplicateHours: String(rules.duplicateHours),
  };
}
