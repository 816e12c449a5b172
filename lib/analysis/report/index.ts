/** A study's chosen analyses as a report, alone or in a zip with all that it takes to check them. */
import { z } from 'zod';
import { found, listOf, parseInput } from '@/lib/catalogue/input';
import { may, type Member } from '@/lib/catalogue/access/members';
import { InputError } from '@/lib/errors';
import type { Paper, Part } from '@/lib/exhibits/paper';
import { exhibitFiles } from '@/lib/exhibits/paper/files';
import { writePaper } from '@/lib/exhibits/paper/html';
import { coarseningNotice, PUBLIC_GRID } from '@/lib/formats/coarsening';
import { bytesOf, type NamedContent } from '@/lib/formats/writing/content';
import { MEDIA_TYPES, type Download } from '@/lib/formats/writing/download';
import { zip } from '@/lib/formats/writing/zip';
import { release } from '@/lib/platform/release';
import { count, spellDay } from '@/lib/wording';
import type { CatalogueInput } from '../data/input';
import { ANSWERING_KINDS } from '../kinds';
import { disclosureFor, type Disclosure } from '../sharing/disclosure';
import { parseOptions } from '../sharing/options';
import { isSimulated, SIMULATED } from '../sharing/simulated';
import { findAnalysis } from '../views';
import { COULD_CHANGE } from '../sections/cautions';
import { analysisChapter, type FinishedAnalysis } from './analysis-chapter';
import type { ChapterDraft } from './chapter';
import { guideFiles } from './guide';
import { Recipe } from './recipe';
import { disclosed, siteAliases } from './records';
import { referencesIn } from './sources';
import { spatialChapter, type FinishedSpatial } from './spatial-chapter';

export const REPORT_FORMATS = ['html', 'zip'] as const;

const MOST_CHAPTERS = 20;

const choiceSchema = z.object({
  analyses: listOf(z.string().trim(), ',').pipe(
    z
      .array(z.string())
      .min(1, 'Tick at least one analysis.')
      .max(MOST_CHAPTERS, `A report holds up to ${MOST_CHAPTERS} analyses. Tick fewer.`),
  ),
});

type Chapter = ChapterDraft & Paper['chapters'][number];
type Finished = FinishedAnalysis | FinishedSpatial;

/** `choices` are `analyses`, as ids with commas, and the `positions` and `details` of an export. */
export async function prepareReport(
  member: Member,
  format: (typeof REPORT_FORMATS)[number],
  choices: unknown,
): Promise<Download> {
  const { study } = member;
  const disclosure = allowedDisclosure(member, choices);
  const simulated = await isSimulated(study);
  const notices = [...(simulated ? [SIMULATED] : []), ...noticesOf(disclosure)];
  const ids = new Set(parseInput(choiceSchema, choices).analyses);
  const chosen = await Promise.all([...ids].map((id) => findFinished(study.id, id)));

  const frozen = chosen.map(catalogueOf);
  const aliases = siteAliases(frozen.filter((input) => input !== null));
  const inputs = frozen.map((input) => input && disclosed(input, disclosure, aliases));
  const recipes = chosen.map((_, index) => new Recipe(`inputs/${index + 1}`));
  const chapters: Chapter[] = [];
  for (const [index, one] of chosen.entries()) {
    const setting = {
      study,
      disclosure,
      notices,
      recipe: recipes[index],
      inputs: inputs.slice(0, index + 1),
    };
    const draft = await (one.kind === 'spatial'
      ? spatialChapter(one, setting)
      : analysisChapter(one, setting));
    const byline = `Data frozen on ${spellDay(one.createdAt, study.timezone)}${one.author ? ` by ${one.author}` : ''}`;
    const provenance = { subject: study.name, simulated, cautions: draft.warnings };
    chapters.push({ ...draft, title: one.title, byline, provenance });
  }

  const paper: Paper = {
    title: study.name,
    byline: `Report of ${spellDay(new Date(), study.timezone)}, by Finmark ${release()}`,
    notices,
    opening: [summaryOf(chapters)],
    chapters,
    closing: [{ title: 'References', blocks: [{ list: referencesIn(JSON.stringify(chapters)) }] }],
  };
  return {
    name: `${study.name} - report.${format}`,
    mediaType: MEDIA_TYPES[format],
    notices,
    warnings: chapters.flatMap(({ title, warnings }) =>
      warnings
        .filter((warning) => warning.startsWith('Out of date'))
        .map((warning) => `${title}: ${warning}`),
    ),
    bytes: format === 'html' ? bytesOf(writePaper(paper)) : zip(archive(paper, recipes)),
  };
}

function allowedDisclosure(member: Member, choices: unknown): Disclosure {
  const disclosure = disclosureFor('public', parseOptions(choices));
  if (may(member, 'manage') || (!disclosure.details && (disclosure.grid ?? 0) >= PUBLIC_GRID))
    return disclosure;
  throw new InputError(
    'Only the study’s owner can put finer positions or site names in a report. Ask them to make it.',
  );
}

const noticesOf = ({ grid, details }: Disclosure): string[] => [
  grid ? coarseningNotice(grid) : 'Positions are exact: share this with care.',
  ...(details ? [] : ['Sites go by numbers, not by their names.']),
];

async function findFinished(studyId: string, id: string): Promise<Finished> {
  const one = found(await findAnalysis(studyId, id, ...ANSWERING_KINDS), 'analysis');
  if (!one.result) throw new InputError(`“${one.title}” has no result yet. Wait for it, or leave it out.`);
  return one as Finished;
}

function catalogueOf(one: Finished): CatalogueInput | null {
  if (one.kind === 'spatial') return one.request.space.catalogue;
  return one.input.kind === 'catalogue' ? one.input : null;
}

function summaryOf(chapters: Chapter[]): Part {
  const blocks = chapters.flatMap(({ title, answer, population, cautions: { first, more } }, index) => {
    const rest = more.length > 0 && `Chapter ${index + 1} has ${count(more.length, 'more caution')}.`;
    return [
      { heading: `${index + 1}. ${title}` },
      { text: answer },
      { warnings: first, heading: COULD_CHANGE },
      { text: [population, rest].filter(Boolean).join(' '), isAside: true },
    ];
  });
  return { title: 'Summary', blocks };
}

function* archive(paper: Paper, recipes: Recipe[]): Generator<NamedContent> {
  yield { name: 'report.html', content: writePaper(paper) };
  yield* guideFiles(paper, recipes);
  yield* recipes.flatMap(({ files }) => files);
  yield* exhibitFiles(paper);
}
