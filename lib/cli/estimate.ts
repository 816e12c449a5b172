import { InvalidArgumentError, Option, type Command } from '@commander-js/extra-typings';
import { InputError, isInputError } from '@/lib/errors';
import { CLOSED_MODELS, estimateClosed, type ClosedModel, type ClosedOptions } from '@/lib/estimation/closed';
import { onlyGroup, type CountData, type HistoryData } from '@/lib/estimation/data';
import { checkTheta } from '@/lib/estimation/unrecognisable';
import { readCaptureData } from '@/lib/formats/histories/read';
import { describeData, describeResult } from './estimate-report';
import { readInput } from './files';
import { example, printResult, printWarnings } from './terminal';

interface Flags {
  model: ClosedModel;
  groups?: string[];
  only?: string;
  min?: number;
  max?: number;
  theta?: number;
  thetaN?: number;
  json?: boolean;
}

export function define(command: Command): void {
  command
    .description('Estimate the size of a closed population, with a 95% interval.')
    .argument('<data>', 'a MARK .inp file, a CSV of histories (ch, freq) or of counts (caught, recaptured)')
    .addOption(new Option('--model <name>', 'the estimator').choices(CLOSED_MODELS).makeOptionMandatory())
    .option('--groups <names>', 'name the frequency columns of an .inp file, such as F,M', nameList)
    .option('--only <group>', 'keep one group (default: pool them all)')
    .option('--min <n>', 'bayes: the smallest population allowed (default: the animals seen)', count)
    .option('--max <n>', 'bayes: the largest (default: 20 times the animals seen)', count)
    .option('--theta <share>', 'the share of animals that can be recognised; adds Ntotal', decimal)
    .option('--theta-n <n>', 'how many animals that share was counted from', count)
    .option('--json', 'print one JSON document')
    .addHelpText(
      'after',
      example(
        'finmark estimate sharks.inp --model schnabel',
        'finmark estimate sharks.inp --model bayes --max 2000 --only F --theta 0.9 --theta-n 120',
      ),
    )
    .action(estimate);
}

async function estimate(path: string, flags: Flags): Promise<void> {
  const options = modelOptions(flags);
  const file = readCaptureData(await readInput(path), path, { groups: flags.groups });
  // Before the fit, since a doubt about the reading may be the reason for a refusal.
  printWarnings(file.warnings);

  const data = blaming(path, () => chooseGroups(file, flags));
  const result = blaming(path, () => estimateClosed(flags.model, data, options));
  printWarnings(result.warnings);
  printResult(
    flags.json,
    { ...result, warnings: [...file.warnings, ...result.warnings] },
    () => `${describeData(data)}\n\n${describeResult(result)}`,
  );
}

/** An option that would have no effect is refused: its user would take the answer for something it is not. */
function modelOptions({ model, min, max, theta, thetaN }: Flags): ClosedOptions {
  if (model !== 'bayes' && (min ?? max) !== undefined) {
    throw new InputError(`--min and --max bound the prior of --model bayes. Leave them out with ${model}.`);
  }
  if (theta === undefined) {
    if (thetaN !== undefined) throw new InputError('--theta-n needs --theta, the recognisable share itself.');
    return { min, max };
  }
  const recognisable = { share: theta, sampleSize: thetaN };
  checkTheta(recognisable);
  return { min, max, theta: recognisable };
}

function chooseGroups(data: HistoryData | CountData, { groups, only }: Flags): HistoryData | CountData {
  if ('histories' in data) return only === undefined ? data : onlyGroup(data, only.normalize());
  if (groups ?? only)
    throw new InputError('Counts by occasion have no groups. Leave out --groups and --only.');
  return data;
}

/** The estimators know nothing of files, so the file is named here. */
function blaming<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw isInputError(error) ? new InputError(`${path}: ${error.message}`) : error;
  }
}

function nameList(text: string): string[] {
  return text.split(',').map((name) => name.trim().normalize());
}

function count(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number, in digits only.');
  return Number(text);
}

function decimal(text: string): number {
  if (!/^\d*\.?\d+$/.test(text)) throw new InvalidArgumentError('Give a number such as 0.8.');
  return Number(text);
}
