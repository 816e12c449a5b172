// Fits the spatial models to simulated studies whose animals move their centres, and to ones whose animals keep them.
// Usage: npm run build && npx tsx scripts/estimation/spatial-coverage.ts [studies]
import { runExperiments } from '@/lib/analysis/spatial/replicates';
import { printProgress } from '@/lib/cli/terminal';
import { CENTRES, FIVE_VARIANTS, OPEN_SCR } from '@/lib/estimation/spatial/model';
import { coastDesign, coastPopulation } from '@/lib/estimation/validation/coast';
import type { ModelPerformance } from '@/lib/estimation/validation/experiment';
import { stopThreads } from '@/lib/platform/threads/pool';

const STUDIES = Number(process.argv[2] ?? 100);
const SHOWN = ['Nsuper', 'N', 'phi', 'return', 'sigma'];
const BOTH_CENTRES = CENTRES.map((centres) => ({ ...OPEN_SCR, centres }));

function cellsOf({ label, failed, chosen, parameters }: ModelPerformance): string[] {
  const figures = SHOWN.map((name) => {
    const row = parameters.find(({ parameter }) => parameter === name);
    if (!row) return '';
    const bias = 100 * (row.mean / row.truth - 1);
    return `${bias > 0 ? '+' : ''}${bias.toFixed(1)}% (${Math.round((100 * row.covering) / row.intervals)})`;
  });
  return [label, ...figures, String(chosen ?? ''), String(failed)];
}

const experiments = CENTRES.map((centres) => ({
  design: coastDesign(),
  population: coastPopulation(19, { centres }),
  models: centres === 'moving' ? [...BOTH_CENTRES, ...FIVE_VARIANTS] : BOTH_CENTRES,
}));
const verdicts = await runExperiments(experiments, { replicates: STUDIES, seed: 1 }, (done, total) =>
  printProgress('Simulating', done, total),
).finally(stopThreads);

const header = ['True centres', 'Model', ...SHOWN, 'Best by AICc', 'Failed'];
const rows = verdicts.flatMap((models, index) => models.map((model) => [CENTRES[index], ...cellsOf(model)]));
for (const cells of [header, header.map(() => '---'), ...rows]) console.log(`| ${cells.join(' | ')} |`);
