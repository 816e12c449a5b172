import { InvalidArgumentError, Option, type Command } from '@commander-js/extra-typings';
import { requireHistories } from '@/lib/estimation/estimate';
import { FIT_TESTS, testFit, type FitTestResult } from '@/lib/estimation/fit-tests';
import { blaming, dataFlags, readData, refuseUnused, wholeNumber } from './estimate-input';
import { compactTable, fixed } from './estimate-report';
import { example, printProgress, printResult, printWarnings } from './terminal';

export function define(command: Command): void {
  command
    .description('Test the assumptions of a model against capture histories.')
    .argument('<data>', 'a MARK .inp file, or a CSV of histories (ch, freq)')
    .addOption(new Option('--test <name>', 'the test').choices(FIT_TESTS).makeOptionMandatory())
    .addOption(dataFlags.groups)
    .addOption(dataFlags.only)
    .addOption(dataFlags.unknown)
    .addOption(dataFlags.intervals)
    .addOption(dataFlags.occasionCovariate)
    .option('--phi <formula>', 'median-chat: survival (default: g*t)')
    .option('--p <formula>', 'median-chat: capture (default: g*t)')
    .option(
      '--replicates <n>',
      'median-chat: data sets to simulate at each of 10 levels (default: 20)',
      atLeastOne,
    )
    .option('--seed <n>', 'median-chat: of the simulation (default: 1)', wholeNumber)
    .option('--json', 'print one JSON document')
    .addHelpText(
      'after',
      example(
        'finmark gof sharks.inp --test ucare --groups F,M',
        'finmark gof sexed.csv --test median-chat --unknown F --phi sex --p sex',
      ),
    )
    .action(async (path, flags) => {
      const { test, phi, p, intervals, replicates, seed, occasionCovariate: occasionCovariates } = flags;
      // The other tests do not depend on the intervals, but a script may well give the same ones to every command.
      if (test !== 'median-chat')
        refuseUnused(flags, ['phi', 'p', 'replicates', 'seed', 'occasionCovariate'], `--test ${test}`);
      const options = { formulas: { phi, p }, intervals, occasionCovariates, replicates, seed };

      const { data, warnings } = await readData(path, flags);
      const result = blaming(path, () =>
        testFit({ data: requireHistories(data), test, options }, (done, total) =>
          printProgress('Simulating', done, total),
        ),
      );
      printWarnings(result.warnings);
      printResult(flags.json, { ...result, warnings: [...warnings, ...result.warnings] }, () =>
        describe(result),
      );
    });
}

function describe({ tests, cHat, cHatSe }: FitTestResult): string {
  const rows = tests.map(({ name, group, statistic, df, p }) => [
    name,
    group ?? '',
    fixed(statistic, 3),
    fixed(df, 0),
    fixed(p, 4),
  ]);
  const error = cHatSe ? `, with a simulation error of ${fixed(cHatSe, 3)}` : '';
  return [
    ...(rows.length > 0 ? [compactTable(['test', 'group', 'statistic', 'df', 'p'], rows)] : []),
    ...(cHat === undefined ? [] : [`c-hat ${fixed(cHat, 3)}${error}`]),
  ].join('\n\n');
}

function atLeastOne(text: string): number {
  if (wholeNumber(text) === 0) throw new InvalidArgumentError('Give at least 1.');
  return Number(text);
}
