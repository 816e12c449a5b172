// Everything that leaves a study as a file. The page and the command both start here.
import { bytesOf, type NamedContent, type Sequence } from '@/lib/formats/writing/content';
import { MEDIA_TYPES, type Download } from '@/lib/formats/writing/download';
import { zip } from '@/lib/formats/writing/zip';
import type { Histories } from '@/lib/histories/build';
import type { Study } from '@/lib/platform/database/generated/client';
import { historiesOf } from '@/lib/analysis/histories';
import { checkSites, rulesFor } from '@/lib/analysis/selection';
import { exportDarwinCore } from './darwin-core';
import type { Audience } from '@/lib/analysis/sharing/disclosure';
import { withheldValues } from '@/lib/analysis/sharing/groups';
import { exportFolders } from './folders';
import { exportGuide } from './guide';
import { inpOf, rmarkOf, sexedInpOf } from './histories';
import { exportSecr } from './secr';
import { exportSidecars } from './sidecars';
import { exportSightings, exportWorkbook } from './sightings';
import { SIMULATED } from '@/lib/analysis/sharing/simulated';
import { socprogOf } from './socprog';
import { orderFor, type Order, type Written } from './order';
import { exportWildbook, exportWildbookSheet } from './wildbook';

type Extension = keyof typeof MEDIA_TYPES;
type Writer = (order: Order) => Promise<Written>;

interface Format {
  /** What is meant for the public is coarsened unless asked otherwise. */
  audience: Audience;
  /** The kinds of file that it can be, the usual one first. */
  kinds: Partial<Record<Extension, Writer>>;
}

const fromHistories =
  (write: (order: Order, histories: Histories) => Written | Promise<Written>): Writer =>
  async (order) =>
    write(
      order,
      await historiesOf(order.study.id, order.rules, order.disclosure.details ? undefined : withheldValues),
    );

const FORMATS = {
  inp: { audience: 'team', kinds: { inp: fromHistories(inpOf) } },
  rmark: { audience: 'team', kinds: { csv: fromHistories(rmarkOf) } },
  '0umf': { audience: 'team', kinds: { inp: fromHistories(sexedInpOf) } },
  secr: { audience: 'team', kinds: { zip: exportSecr } },
  socprog: { audience: 'team', kinds: { xlsx: fromHistories(socprogOf) } },
  sightings: { audience: 'team', kinds: { csv: exportSightings, xlsx: exportWorkbook } },
  dwc: { audience: 'public', kinds: { zip: exportDarwinCore } },
  wildbook: {
    audience: 'public',
    kinds: {
      zip: exportWildbook,
      xlsx: (order) => exportWildbookSheet(order, 'xlsx'),
      csv: (order) => exportWildbookSheet(order, 'csv'),
    },
  },
  individuals: { audience: 'public', kinds: { zip: exportFolders } },
  guide: { audience: 'public', kinds: { html: exportGuide } },
  xmp: { audience: 'team', kinds: { zip: exportSidecars } },
} satisfies Record<string, Format>;

export type ExportFormat = keyof typeof FORMATS;
export const EXPORT_FORMATS = Object.keys(FORMATS) as ExportFormat[];

/** Read either its `bytes` or its `files`, and only once. */
export interface Export extends Download {
  isText: boolean;
  /** Of an archive, for writing them unpacked. */
  files: Sequence<NamedContent> | null;
}

/** `choices` are the rules and options as text. `extension` picks among a format's kinds of file. */
export async function prepareExport(
  study: Study,
  format: ExportFormat,
  choices: unknown,
  extension?: string,
): Promise<Export> {
  const { audience, kinds }: Format = FORMATS[format];
  const writers = Object.entries(kinds) as [Extension, Writer][];
  const [kind, write] = writers.find(([known]) => known === extension) ?? writers[0];
  const order = await orderFor(
    study,
    await checkSites(study.id, rulesFor(study, choices)),
    audience,
    choices,
  );
  const written = await write(order);
  return {
    name: `${study.name}${format === kind ? '' : ` - ${format}`}.${kind}`,
    mediaType: MEDIA_TYPES[kind],
    isText: MEDIA_TYPES[kind].startsWith('text/'),
    notices: [...(order.simulated ? [SIMULATED] : []), ...(written.notices ?? [])],
    warnings: written.warnings,
    ...('files' in written
      ? { bytes: zip(written.files), files: written.files }
      : { bytes: bytesOf(written.content), files: null }),
  };
}
