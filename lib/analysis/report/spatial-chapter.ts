import type { Part, Passage } from '@/lib/exhibits/paper';
import { writeSpatialFolder } from '@/lib/formats/spatial/write';
import type { SpatialModel } from '@/lib/estimation/spatial/model';
import { listed } from '@/lib/estimation/wording';
import { count } from '@/lib/wording';
import { assumptionsInSpace } from '../assumptions/spatial';
import { populationOf } from '../assumptions/population';
import { changedSince, type FrozenSpace } from '../spatial/freeze';
import { answerOf, scopeOf, warningsOn } from '../spatial/reading';
import { modelFlags } from '../spatial/reproduce';
import type { SpatialFits } from '../spatial/fits';
import { leadersBootstrap, modelOf, type FittedModel } from '../spatial/fitted-model';
import type { Analysis } from '../views';
import {
  bootstrapBlocks,
  bufferTable,
  spatialAnswerSection,
  spatialCautions,
  spatialEstimatesSection,
  spatialModelsSection,
} from '../sections/spatial';
import {
  assumptionsPart,
  commandsPart,
  fieldworkOf,
  methodsPart,
  type ChapterDraft,
  type ReportContext,
} from './chapter';
import type { Recipe } from './recipe';
import { spatialMethods } from './spatial-methods';

export type FinishedSpatial = Analysis<'spatial'> & { result: SpatialFits };

const GRID_WITHHELD =
  'The grid shows where the animals are, so the zip holds it, and the report maps it, only with exact positions. These commands need that zip, which the study’s owner can make.';

export async function spatialChapter(
  spatial: FinishedSpatial,
  context: ReportContext,
): Promise<ChapterDraft> {
  const [{ space }, fits] = [spatial.request, spatial.result];
  const { study, recipe, disclosure } = context;
  const input = context.inputs.at(-1) ?? space.catalogue;
  const { attempt } = fits.ranking[0];
  const leader = modelOf(spatial);
  const bootstrap = await leadersBootstrap(spatial);
  const changed = await changedSince(study, space);
  const warnings = [
    ...(changed.length > 0 ? [`Out of date: there have since been changes to ${listed(changed)}.`] : []),
    ...warningsOn(leader.result, fits, space),
  ];
  const { methods, description, parts: fieldwork } = fieldworkOf(input, context);
  const assumptions = assumptionsInSpace({
    input,
    description,
    fits,
    model: leader.model,
    bootstrap: bootstrap?.result,
  });
  const isExact = disclosure.grid === null;
  const population = populationOf(description, input.rules);

  addCommands(recipe, fits, leader.model, bootstrap);
  if (isExact) addGrids(recipe, space, fits);
  else recipe.obstacle = GRID_WITHHELD;
  const cautions = spatialCautions(warnings, assumptions);
  const answer = spatialAnswerSection(leader.result, space, cautions);
  const parts: Part[] = [
    { blocks: answer.blocks.toSpliced(-2, 0, { text: population, isAside: true }) },
    methodsPart([...methods, ...spatialMethods(space, leader.model, fits, bootstrap)]),
    ...fieldwork,
    spatialModelsSection(fits, attempt),
    spacePart(space, fits, leader, isExact),
    spatialEstimatesSection(leader.result, space.occasions),
    {
      title: 'Tests of fit',
      blocks: bootstrap?.result
        ? bootstrapBlocks(bootstrap.result, space.occasions)
        : [{ text: 'No bootstrap has been run, so the fit of this model is untested.' }],
    },
    assumptionsPart(assumptions),
    commandsPart(recipe),
  ];
  return {
    answer: answerOf(leader.result, space),
    population: `${population} ${scopeOf(leader.result, space)}`,
    cautions,
    warnings,
    parts,
  };
}

function spacePart(
  { data, unplaced }: FrozenSpace,
  { buffer }: SpatialFits,
  leader: FittedModel,
  isMapped: boolean,
): Part {
  const animals = new Set(data.captures.map(({ individual }) => individual)).size;
  const text = `On the grid are ${count(data.captures.length, 'capture')} of ${count(animals, 'animal')}. Left out for having no place on it: ${count(unplaced.length, 'encounter')}.`;
  if (leader.model.detection === 'flat') return { title: 'Space', blocks: [{ text }] };
  const cells = data.mask.map((cell, index) => ({ ...cell, density: leader.density[index] }));
  const blocks: Passage[] = [
    { text },
    { figures: isMapped ? [{ kind: 'density', cells, centres: leader.centres }] : [] },
    { figures: [{ kind: 'detection', curve: leader.curve }] },
    ...(buffer ? [{ table: bufferTable(buffer) }] : []),
  ];
  return { title: 'Space', blocks };
}

const widerGrid = (bufferKm: number): string => `grid-${bufferKm}-km`;

function addGrids(
  recipe: Recipe,
  { data, occasions, widerMasks }: FrozenSpace,
  { buffer }: SpatialFits,
): void {
  recipe.add(writeSpatialFolder(data, occasions), 'grid');
  for (const { bufferKm, mask } of buffer ? widerMasks : [])
    recipe.add(writeSpatialFolder({ ...data, mask }, occasions), widerGrid(bufferKm));
}

function addCommands(
  recipe: Recipe,
  { ranking, attempts, buffer }: SpatialFits,
  leading: SpatialModel,
  bootstrap?: Analysis<'bootstrap'>,
): void {
  const grid = recipe.pathOf('grid');
  for (const [place, { attempt, label }] of ranking.entries())
    recipe.run(`${place === 0 ? 'The answer and the estimates, from' : 'The model'} ${label}`, [
      'estimate',
      grid,
      ...modelFlags(attempts[attempt].model),
    ]);
  for (const { bufferKm, density } of buffer?.rows.slice(1) ?? []) {
    if (density === null) continue;
    recipe.run(`Density with a buffer of ${bufferKm} km`, [
      'estimate',
      recipe.pathOf(widerGrid(bufferKm)),
      ...modelFlags(leading),
    ]);
  }
  if (!bootstrap) return;
  recipe.run('The bootstrap and the tests of fit', [
    ...['gof', grid, '--test', 'bootstrap', ...modelFlags(leading)],
    ...['--replicates', String(bootstrap.request.replicates), '--seed', String(bootstrap.seed)],
  ]);
}
