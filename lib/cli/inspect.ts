import { Option, type Command } from '@commander-js/extra-typings';
import type { InputFile } from '@/lib/formats/input-file';
import { FILE_KINDS, identifyFile, type FileKind } from '@/lib/formats/kind';
import { openInput } from './inspect-input';
import { REPORTS, type InspectOptions } from './inspect-reports';
import { receiverFlags } from './receiver-options';
import { shapeFlags, toShapeOptions } from './shape-options';
import { sheetFlags, toSheetOptions } from './sheet-options';
import { example, printResult, printWarnings, table } from './terminal';

/** Only sighting sheets and survey logs have columns to choose. */
async function kindOf(file: InputFile, options: InspectOptions): Promise<FileKind> {
  if (options.logRoles) return 'surveys';
  const guessed = await identifyFile(file);
  // The columns beside a matrix can be chosen too.
  if (guessed === 'histories' && !options.columns?.date && !options.rowsAre) return guessed;
  if (options.columns?.individual !== undefined || options.rowsAre || options.idColumns) return 'sightings';
  return options.columns && guessed !== 'surveys' ? 'sightings' : guessed;
}

export function define(command: Command): void {
  command
    .description(
      'Say how a photo, a sighting sheet, a survey log, capture histories, a GPS track or acoustic detections would be read.',
    )
    .argument('<file>', 'the file; nothing is imported or changed')
    .addOption(new Option('--kind <kind>', 'what the file holds, in place of the guess').choices(FILE_KINDS))
    .addOption(sheetFlags.column)
    .addOption(sheetFlags.logColumn)
    .addOption(shapeFlags.rows)
    .addOption(shapeFlags.idColumn)
    .addOption(shapeFlags.idSeparators)
    .addOption(shapeFlags.sheet)
    .addOption(sheetFlags.codes)
    .addOption(sheetFlags.notAnimal)
    .addOption(sheetFlags.dateOrder)
    .addOption(sheetFlags.similarIds)
    .addOption(sheetFlags.groups)
    .addOption(receiverFlags.receiver)
    .addOption(receiverFlags.zone)
    .option('--json', 'print one JSON document')
    .addHelpText(
      'after',
      example(
        'finmark inspect DSC_0412.jpg',
        'finmark inspect log.xlsx --column "individual=Fin Code" --date-order dmy',
      ),
    )
    .action(async (path, flags) => {
      const file = { ...(await openInput(path)), sheets: flags.sheet };
      const options = {
        ...toSheetOptions(flags),
        ...toShapeOptions(flags),
        kind: flags.kind === 'photo' ? undefined : flags.kind,
        logRoles: flags.logColumn,
        groups: flags.groups,
        receiver: flags.receiver,
        zone: flags.zone,
      };
      const { result, lines } = await REPORTS[flags.kind ?? (await kindOf(file, options))](file, options);
      printWarnings(result.warnings);
      printResult(flags.json, result, () =>
        table(lines.flatMap(([label, value]) => (value ? [[label, value]] : []))),
      );
    });
}
