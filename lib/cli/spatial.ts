/** `estimate` and `gof` for spatial models. */
import { runBootstrap } from '@/lib/analysis/spatial/replicates';
import { InputError } from '@/lib/errors';
import {
  distinctModels,
  rankSpatial,
  setCautions,
  type SpatialStanding,
} from '@/lib/estimation/spatial/compare';
import type { SpatialData } from '@/lib/estimation/spatial/data';
import { attemptSpatial, examineSpatial } from '@/lib/estimation/spatial/examine';
import { stopThreads } from '@/lib/platform/threads/pool';
import { count } from '@/lib/wording';
import { blaming } from './estimate-input';
import { compactTable, describeResult, describeTests, estimateTable, fixed } from './estimate-report';
import { nameList } from './name-list';
import { readSpatialFolder, spatialModelsOf, type SpatialFlags } from './spatial-input';
import { printFindings, printProgress } from './terminal';

const REPLICATES = 100;

export async function estimateSpatial(path: string, flags: SpatialFlags): Promise<void> {
  const asked = spatialModelsOf(flags);
  const { data, warnings: read } = await readSpatialFolder(path, asked);
  const hasTelemetry = data.telemetry.length > 0;
  const attempts = distinctModels(asked, hasTelemetry).map((model) => attemptSpatial({ data, model }));
  const ranking = blaming(path, () => rankSpatial(attempts, hasTelemetry));
  const results = attempts.flatMap((attempt) => ('result' in attempt ? [attempt.result] : []));
  const cautions = setCautions(attempts);

  if (asked.length === 1) {
    const warnings = [...results[0].warnings, ...cautions];
    return printFindings(flags.json, { ...results[0], warnings }, read, () =>
      [describeSpatialData(data), describeResult(results[0])].join('\n\n'),
    );
  }
  const listed = attempts.map(({ model: candidate, ...attempt }) =>
    'result' in attempt ? { candidate, result: attempt.result } : { candidate, refusal: attempt.refusal },
  );
  printFindings(flags.json, { criterion: 'AICc', ranking, attempts: listed, warnings: cautions }, read, () =>
    [
      describeSpatialData(data),
      ...results.map((result) =>
        [describeResult(result), ...result.warnings.map((text) => `Warning: ${text}`)].join('\n'),
      ),
      rankingTable(ranking),
    ].join('\n\n'),
  );
}

interface BootstrapFlags extends Omit<SpatialFlags, 'model' | 'phi' | 'N'> {
  test: string;
  model?: string;
  phi?: string;
  N?: string;
  replicates?: number;
  seed?: number;
}

export async function bootstrapSpatial(path: string, all: BootstrapFlags): Promise<void> {
  const { test, model: name = 'open-scr', phi, N, replicates = REPLICATES, seed = 1, ...flags } = all;
  const formulas = { ...(phi && { phi: nameList(phi) }), ...(N && { N: nameList(N) }) };
  const [model, another] = spatialModelsOf({ ...flags, ...formulas, model: [name] });
  if (another) throw new InputError(`--test ${test} checks one model. Give one value for each option.`);
  const { data, warnings: read } = await readSpatialFolder(path, [model]);
  const fitted = blaming(path, () => examineSpatial({ data, model }));

  const bootstrap = await runBootstrap({ data, model }, fitted, { replicates, seed }, (done, total) =>
    printProgress('Simulating', done, total),
  ).finally(stopThreads);
  const warnings = [...fitted.result.warnings, ...bootstrap.warnings];
  printFindings(flags.json, { ...bootstrap, label: fitted.result.label, warnings }, read, () =>
    [
      `${fitted.result.label}; ${count(replicates, 'replicate')}, of which ${bootstrap.failed} failed`,
      estimateTable(bootstrap.estimates),
      describeTests(bootstrap),
    ].join('\n\n'),
  );
}

function describeSpatialData({ captures, primaries, detectors, mask, telemetry }: SpatialData): string {
  const animals = (rows: { individual: string }[]): number =>
    new Set(rows.map(({ individual }) => individual)).size;
  return [
    `${count(animals(captures), 'animal')} seen in ${count(primaries, 'primary occasion')}`,
    count(captures.length, 'capture'),
    count(detectors.length, 'detector'),
    count(mask.length, 'mask cell'),
    ...(telemetry.length > 0 ? [`${animals(telemetry)} tagged`] : []),
  ].join('; ');
}

function rankingTable(ranking: readonly SpatialStanding[]): string {
  return compactTable(
    ['compared within', 'model', 'k', '-2 ln L', 'AICc', 'delta', 'weight', 'note'],
    ranking.map(({ basis, label, fit, delta, weight }) => [
      basis,
      label,
      String(fit.k),
      ...[fit.neg2LogLik, fit.aicc, delta].map((value) => fixed(value, 2)),
      fixed(weight, 3),
      fit.converged ? '' : 'did not converge',
    ]),
  );
}
