import type { Command } from '@commander-js/extra-typings';
import { InputError } from '@/lib/errors';
import { countAnimals } from '@/lib/estimation/data';
import { looksLikeHistories, readHistories } from '@/lib/formats/histories/read';
import { detectPhotoFormat, hasPhotoExtension } from '@/lib/formats/photo/format';
import { readSightings, type SheetOptions } from '@/lib/formats/sightings/read';
import { decodeText } from '@/lib/formats/text';
import { count } from '@/lib/wording';
import { readInput } from './files';
import { sheetFlags, toSheetOptions } from './sheet-options';
import { example, printResult, printWarnings, table } from './terminal';

interface Inspection {
  result: { kind: 'photo' | 'sightings' | 'histories'; warnings: string[]; [field: string]: unknown };
  /** The same for a person: what is said, and its value. A line without a value is left out. */
  lines: [label: string, value: string | null][];
}

const PROBLEMS_SHOWN = 50;

/** Kinds that would otherwise be mistaken for a sheet with strange headers, by how they start. */
const OTHER_KINDS: [start: RegExp, kind: string][] = [
  [/^\s*<.*?\b(gpx|kml)\b/s, 'a GPS track'],
  [/^\s*<[?!a-z]/i, 'an XML or HTML document'],
  [/^\s*(\{\s*"|\[\s*[[{])/, 'a JSON document'],
  [/^%PDF/, 'a PDF document'],
];

export function define(command: Command): void {
  command
    .description('Say how a photo, a sighting sheet or a file of capture histories would be read.')
    .argument('<file>', 'the file; nothing is imported or changed')
    .addOption(sheetFlags.column)
    .addOption(sheetFlags.dateOrder)
    .addOption(sheetFlags.similarIds)
    .option('--groups <names>', 'name the frequency columns of an .inp file, such as F,M', (names) =>
      names.split(',').map((name) => name.trim().normalize()),
    )
    .option('--json', 'print one JSON document')
    .addHelpText(
      'after',
      example(
        'finmark inspect DSC_0412.jpg',
        'finmark inspect log.xlsx --column "individual=Fin Code" --date-order dmy',
      ),
    )
    .action(async (path, flags) => {
      const { result, lines } = await inspect(
        await readInput(path),
        path,
        toSheetOptions(flags),
        flags.groups,
      );
      printWarnings(result.warnings);
      printResult(flags.json, result, () =>
        table(lines.flatMap(([label, value]) => (value ? [[label, value]] : []))),
      );
    });
}

async function inspect(
  bytes: Uint8Array,
  name: string,
  sheet: SheetOptions,
  groups?: string[],
): Promise<Inspection> {
  if (detectPhotoFormat(bytes) || hasPhotoExtension(name)) return describePhoto(bytes, name);

  const start = decodeText(bytes.subarray(0, 1024));
  const kind = OTHER_KINDS.find(([pattern]) => pattern.test(start))?.[1];
  if (kind) throw new InputError(`${name} is ${kind}. Give a photo, a sighting sheet or capture histories.`);
  return looksLikeHistories(bytes, name)
    ? describeHistories(bytes, name, groups)
    : describeSheet(bytes, name, sheet);
}

async function describePhoto(bytes: Uint8Array, name: string): Promise<Inspection> {
  // The image libraries are slow to load, and a sheet has no need of them.
  const { inspectPhoto } = await import('@/lib/formats/photo/inspect');
  const photo = await inspectPhoto(bytes, name);
  return {
    result: { kind: 'photo', ...photo },
    lines: [
      ['Photo', photo.format.toUpperCase()],
      ['Size', photo.width === null ? null : `${photo.width} × ${photo.height} pixels, upright`],
      ['Taken', photo.takenAt ? `${photo.takenAt.replace('T', ' ')} by the camera's clock` : 'not recorded'],
      ['Position', photo.latitude === null ? 'not recorded' : `${photo.latitude}, ${photo.longitude}`],
      ['Camera', photo.camera],
    ],
  };
}

async function describeSheet(bytes: Uint8Array, name: string, options: SheetOptions): Promise<Inspection> {
  const { sightings, ...sheet } = await readSightings(bytes, name, options);
  const ids = sightings.flatMap(({ individual }) => individual ?? []);
  const dates = sightings.map(({ date }) => date).sort();
  const summary = {
    individuals: new Set(ids).size,
    unidentified: sightings.length - ids.length,
    firstDate: dates.at(0) ?? null,
    lastDate: dates.at(-1) ?? null,
  };
  const lookAlikes = sheet.similarIds.map(
    (group) =>
      `The IDs "${group.join('", "')}" differ only in case or spacing. Give --similar-ids same or different.`,
  );
  const unshown = sheet.problems.length - PROBLEMS_SHOWN;
  return {
    result: { kind: 'sightings', ...summary, ...sheet, warnings: [...sheet.warnings, ...lookAlikes] },
    lines: [
      ['Sightings', `${count(sheet.rows, 'row')}, ${sheet.rows - sightings.length} faulty`],
      [
        'Animals',
        `${count(summary.individuals, 'individual')}, ${count(summary.unidentified, 'unidentified sighting')}`,
      ],
      ['Dates', summary.firstDate && `${summary.firstDate} to ${summary.lastDate}`],
      ...Object.entries(sheet.columns).map(([field, headers], index) =>
        line(index === 0 ? 'Columns' : '', `${field} = ${headers.join(' + ')}`),
      ),
      ['Not used', sheet.unusedColumns.join(', ')],
      ...sheet.problems.slice(0, PROBLEMS_SHOWN).map(({ row, message }) => line(`Row ${row}`, message)),
      ['', unshown > 0 ? `${count(unshown, 'more problem')}: --json lists them all.` : null],
    ],
  };
}

function describeHistories(bytes: Uint8Array, name: string, groupNames?: string[]): Inspection {
  const { histories, occasions, groups, covariates, warnings } = readHistories(bytes, name, {
    groups: groupNames,
  });
  const animals = countAnimals(histories);
  return {
    result: {
      kind: 'histories',
      animals,
      occasions,
      groups: groups.length,
      covariates: covariates.length,
      warnings,
    },
    lines: [
      ['Histories', `${count(animals, 'animal')} over ${count(occasions, 'occasion')}`],
      ['Groups', groups.join(', ')],
      ['Covariates', covariates.join(', ') || 'none'],
    ],
  };
}

function line(label: string, value: string): Inspection['lines'][number] {
  return [label, value];
}
