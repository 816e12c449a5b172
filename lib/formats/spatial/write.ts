// The folder of CSV files that `finmark estimate` fits a spatial model to.
import type { SpatialData } from '@/lib/estimation/spatial/data';
import { writeCsv, type Cell } from '../table/write';

export interface TextFile {
  name: string;
  content: string;
}

/** A column for each of these fields, under its name. */
function fieldsCsv<Field extends string>(records: Record<NoInfer<Field>, Cell>[], fields: Field[]): string {
  const rows = records.map((record) => fields.map((field) => record[field]));
  return writeCsv(fields, rows, 'program');
}

/** `occasions` are the labels of the primaries. */
export function writeSpatialFolder(data: SpatialData, occasions: string[]): TextFile[] {
  const { detectors, usage, captures, mask, telemetry, factors } = data;
  const hasEffort = usage.some(({ effortKm }) => effortKm !== null);
  const efforts = usage.map((row) => ({ ...row, effort_km: row.effortKm }));
  const tables = {
    detectors: fieldsCsv(detectors, ['id', 'x', 'y']),
    usage: fieldsCsv(efforts, ['detector', 'primary', 'K', ...(hasEffort ? (['effort_km'] as const) : [])]),
    captures: fieldsCsv(captures, ['individual', 'primary', 'secondary', 'detector']),
    mask: fieldsCsv(mask, ['x', 'y', 'area']),
    ...(telemetry.length > 0 && { telemetry: fieldsCsv(telemetry, ['individual', 'primary', 'state']) }),
    primaries: writeCsv(
      ['primary', ...Object.keys(factors), 'occasion'],
      occasions.map((label, index) => [
        index + 1,
        ...Object.values(factors).map((levels) => levels[index]),
        label,
      ]),
      'program',
    ),
  };
  return Object.entries(tables).map(([name, content]) => ({ name: `${name}.csv`, content }));
}
