import path from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { Argument, type Command } from '@commander-js/extra-typings';
import { EXPORT_FORMATS, prepareExport, type Export, type ExportFormat } from '@/lib/exchange/exporting';
import { PHOTOS_PER_PART } from '@/lib/formats/wildbook/parts';
import { MEDIA_TYPES } from '@/lib/formats/writing/download';
import { requireStudyNamed } from '@/lib/catalogue/study/studies';
import { InputError } from '@/lib/errors';
import { errorCode } from '@/lib/platform/file-error';
import { refuseUnused } from './estimate-input';
import { namesFolder, writeFolder, writeOutput } from './files';
import { collectGarbageEarly } from './heap';
import { dataFlag, requireInstallation, withInstallation } from './installation';
import { example, printResult, printWarnings } from './terminal';

const SUMMARIES: Record<ExportFormat, string> = {
  inp: 'capture histories for Program MARK',
  rmark: 'capture histories for RMark, as CSV',
  '0umf': 'capture histories that show when each animal was sexed',
  secr: 'the data of spatial models, for finmark estimate and R’s secr',
  socprog: 'the sightings that count, as a workbook for SOCPROG',
  sightings: 'every encounter with every field, as CSV or, with --out FILE.xlsx, for Excel',
  dwc: 'a Darwin Core archive for OBIS and GBIF',
  wildbook: 'Wildbook’s bulk import, with its photos',
  individuals: 'a folder of photos for each individual',
  guide: 'a printable field guide of fins and cartoons, as HTML',
  xmp: 'sidecars with the IDs, for Lightroom, Photo Mechanic, ACDSee and digiKam',
};

const RULED: ExportFormat[] = ['inp', 'rmark', '0umf', 'secr', 'socprog'];

/** Options that only some formats heed. An archive of everything must not pass for one of the chosen years. */
const LIMITED = [
  [
    ['columns', 'secondary', 'groupBy', 'covariates', 'unknown'],
    ['inp', 'rmark', '0umf'],
  ],
  [['from', 'to', 'sites', 'side', 'sex', 'maturity', 'minQuality', 'grades'], RULED],
  [['ungraded', 'unscored', 'minFeatures', 'duplicateHours'], RULED],
  [['species'], ['dwc', 'wildbook']],
  [['aphiaId', 'country', 'licence', 'organisation', 'email', 'citation'], ['dwc']],
  [['locationId', 'photosPerPart'], ['wildbook']],
  [['seenSince'], ['guide']],
  [['sidecarNames'], ['xmp']],
] as const;

export function define(command: Command): void {
  const formats = Object.entries(SUMMARIES).map(([format, summary]) => `  ${format.padEnd(13)}${summary}`);
  command
    .description(['Write a study’s data in one of these formats:', ...formats].join('\n'))
    .addArgument(new Argument('<format>', 'what to write').choices(EXPORT_FORMATS))
    .requiredOption('--study <name>', 'the study')
    .addOption(dataFlag)
    .option(
      '--out <file>',
      'where to write, instead of standard output; an archive is unpacked into a folder',
    )
    .option('--json', 'print the result as JSON')
    .optionsGroup('What to give away:')
    .option(
      '--positions <exact|0.01|0.1|1>',
      'the grid in degrees (default: 0.1 for dwc, wildbook and individuals, else exact)',
    )
    .option(
      '--details <keep|withhold>',
      'site names, notes, tags and file names (default: kept with exact positions)',
    )
    .optionsGroup('For inp, rmark and 0umf:')
    .option(
      '--group-by <fields>',
      'a field of the individual, such as site or a trait; two to cross; or none (default: sex)',
    )
    .option('--unknown <group|omit>', 'animals without a value for those fields (default: group)')
    .option(
      '--covariates <fields>',
      'numbers or yes/no fields of each animal, as length,tagged (default: none)',
    )
    .option('--columns <occasions|secondaries>', 'secondaries for a robust design (default: occasions)')
    .option('--secondary <day|week|range>', 'what a secondary is (default: the study’s ranges, else a day)')
    .optionsGroup('Rules for inp, rmark, 0umf, secr and socprog, where they should differ from the protocol:')
    .option(
      '--occasion <rule>',
      'day, week, month, year, season:8-2 (August to February), seasons:Wet=11-4,Dry=5-10, or dates:NAME for the study’s date ranges',
    )
    .option('--from <date>', 'the first day, as 2021-08-01')
    .option('--to <date>', 'the last day')
    .option('--sites <list>', 'only these sites, with commas between')
    .option('--side <left|right>', 'only photos of this side')
    .option('--sex <F|M>', 'only animals known to be of this sex')
    .option('--maturity <list>', 'only these stages, as subadult,adult')
    .option(
      '--min-quality <score>',
      'the worst total that an encounter’s best photo may have, on the study’s scale',
    )
    .option('--grades <list>', 'the grades that count, as A1,A2,B1')
    .option('--ungraded <count|omit>', 'encounters without a grade')
    .option('--unscored <count|omit>', 'imported sightings without a quality score')
    .option('--min-features <number>', 'how many of the nine body features an animal must have scored')
    .option('--duplicate-hours <hours>', 'a second record of an animal within this time is a duplicate')
    .optionsGroup('For dwc; the species also for wildbook:')
    .option('--species <name>', 'the scientific name (default: that of the study’s preset)')
    .option('--aphia-id <number>', 'its number in the World Register of Marine Species')
    .option('--country <code>', 'two letters, as ZA')
    .option('--licence <CC0|CC-BY|CC-BY-NC>', 'the terms on which others may use the data')
    .option('--organisation <name>', 'who publishes them')
    .option('--email <address>', 'whom to ask about them')
    .option('--citation <text>', 'how to cite them (default: the organisation, year and study)')
    .optionsGroup('For wildbook:')
    .option('--location-id <id>', 'the study’s area, spelt as in that Wildbook’s list of locations')
    .option('--photos-per-part <number>', `the most photos in one import (default: ${PHOTOS_PER_PART})`)
    .optionsGroup('For guide:')
    .option('--seen-since <date>', 'only animals seen on or after this day')
    .optionsGroup('For xmp:')
    .option('--sidecar-names <short|full>', 'IMG_1.xmp, or IMG_1.CR2.xmp for digiKam (default: short)')
    .addHelpText(
      'after',
      example(
        'finmark export inp --study California --occasion season:8-2 --out sharks.inp',
        'finmark export rmark --study Bay --group-by community,sex --covariates length',
        'finmark export inp --study Bay --occasion "dates:Our design" --columns secondaries',
        'finmark export dwc --study California --licence CC-BY --out sharks.zip',
        'finmark export wildbook --study California --location-id California --out wildbook/',
      ),
    )
    .action(async (format, { study: name, data, out, json, ...choices }) => {
      for (const [names, formats] of LIMITED)
        if (!formats.some((one) => one === format)) refuseUnused(choices, names, `export ${format}`);
      if (choices.columns !== 'secondaries') refuseUnused(choices, ['secondary'], '--columns occasions');
      if (choices.occasion && !RULED.includes(format))
        printWarnings([`--occasion has no effect with export ${format}.`]);
      collectGarbageEarly();
      await requireInstallation(data);
      await withInstallation(data, async () => {
        const extension = out && path.extname(out).slice(1).toLowerCase();
        const prepared = await prepareExport(await requireStudyNamed(name), format, choices, extension);
        refuseWrongExtension(extension, prepared);
        const delivered = out ? await save(prepared, out) : await print(prepared, json);
        const { notices, warnings } = prepared;
        for (const notice of notices) console.error(notice);
        printWarnings(warnings);
        if (out || json)
          printResult(json, { format, ...delivered, notices, warnings }, () => `Wrote ${out}.`);
      });
    });
}

function refuseWrongExtension(extension: string | undefined, { name, isText }: Export): void {
  const right = path.extname(name).slice(1);
  const misleading = isText ? ['xlsx', 'zip'] : Object.keys(MEDIA_TYPES);
  if (extension && extension !== right && misleading.includes(extension))
    throw new InputError(`This export is no .${extension} file. End the name after --out with .${right}.`);
}

async function save({ bytes, files }: Export, out: string): Promise<{ file: string }> {
  await (files && (await namesFolder(out)) ? writeFolder(out, files) : writeOutput(out, bytes));
  return { file: out };
}

async function print({ bytes, isText, name }: Export, json?: boolean): Promise<{ content?: string }> {
  if (!isText && (json || process.stdout.isTTY))
    throw new InputError(
      `This export is not text. Say where it should go, as in --out export${path.extname(name)}.`,
    );
  if (json) return { content: await text(bytes) };
  try {
    await pipeline(bytes, process.stdout, { end: false });
  } catch (error) {
    // A reader such as `head` may have seen enough.
    if (errorCode(error) !== 'EPIPE') throw error;
  }
  return {};
}
