import { Argument, type Command } from '@commander-js/extra-typings';
import { EXPORT_FORMATS, EXPORTS } from '@/lib/analysis/exports';
import { rulesFor } from '@/lib/analysis/selection';
import { requireStudyNamed } from '@/lib/catalogue/studies';
import { InputError } from '@/lib/errors';
import { isDataFolder } from '@/lib/platform/data-folder';
import { writeOutput } from './files';
import { dataFlag, withInstallation } from './installation';
import { example, printResult, printWarnings } from './terminal';

export function define(command: Command): void {
  command
    .description(
      'Write a study’s capture histories for Program MARK (inp), or all its encounters as CSV (sightings).',
    )
    .addArgument(new Argument('<format>', 'what to write').choices(EXPORT_FORMATS))
    .requiredOption('--study <name>', 'the study')
    .addOption(dataFlag)
    .option('--out <file>', 'where to write, instead of standard output')
    .option('--json', 'print the result as JSON')
    .optionsGroup('Rules for inp, where they should differ from the study’s protocol:')
    .option('--occasion <rule>', 'day, week, month, year, or season:8-2 (August to February)')
    .option('--from <date>', 'the first day, as 2021-08-01')
    .option('--to <date>', 'the last day')
    .option('--sites <list>', 'only these sites, with commas between')
    .option('--side <left|right>', 'only photos of this side')
    .option('--sex <F|M>', 'only animals known to be of this sex')
    .option('--maturity <list>', 'only these stages, as subadult,adult')
    .option('--quality <score>', 'the score out of 8 that an encounter’s best photo must reach')
    .option('--grades <list>', 'the grades that count, as A1,A2,B1')
    .option('--ungraded <count|omit>', 'encounters without a grade')
    .option('--unscored <count|omit>', 'imported sightings without a quality score')
    .option('--features <number>', 'how many of the nine body features an animal must have scored')
    .option('--hours <hours>', 'a second record of an animal within this time is a duplicate')
    .addHelpText(
      'after',
      example('finmark export inp --study California --occasion season:8-2 --out sharks.inp'),
    )
    .action(async (format, { study: name, data, out, json, ...selection }) => {
      if (!process.env.DATABASE_URL && !(await isDataFolder(data))) {
        throw new InputError(`${data} is not a Finmark data folder. Name yours with --data.`);
      }
      const { content, warnings } = await withInstallation(data, async () => {
        const study = await requireStudyNamed(name);
        return EXPORTS[format].write(study, rulesFor(study, selection));
      });
      printWarnings(warnings);
      if (out) await writeOutput(out, content);
      if (out || json)
        printResult(
          json,
          { format, ...(out ? { file: out } : { content }), warnings },
          () => `Wrote ${out}.`,
        );
      else process.stdout.write(content);
    });
}
