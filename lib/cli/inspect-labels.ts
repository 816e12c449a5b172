// What `inspect` says of a photo's labels, with those of the sidecars beside it.
import { isInputError } from '@/lib/errors';
import type { InputFile } from '@/lib/formats/input-file';
import { boxOfCrop, boxOfRegion } from '@/lib/formats/labels/boxes';
import { correctionsIn, labelsOver, type NamedSidecar } from '@/lib/formats/labels/labelled';
import { readEmbedded, readSidecar } from '@/lib/formats/labels/read';
import { REJECTED } from '@/lib/formats/labels/types';
import type { PhotoInspection } from '@/lib/formats/photo/inspect';
import { sidecarsBeside } from '@/lib/platform/sidecars';
import { openStored } from '@/lib/platform/stored-file';
import type { Box } from '@/lib/vision/geometry/curve';
import { count, percent } from '@/lib/wording';

const spellBox = ({ left, top, width, height }: Box): string =>
  `${percent(left)} to ${percent(left + width)} across, ${percent(top)} to ${percent(top + height)} down`;

interface LabelInspection {
  /** For `--json`. Boxes are in fractions of the upright photo. */
  labels: object;
  lines: [label: string, value: string | null][];
  warnings: string[];
  corrections: ReturnType<typeof correctionsIn>;
}

export async function inspectLabels(
  file: InputFile,
  { width, height }: PhotoInspection,
): Promise<LabelInspection> {
  const [embedded, sidecars] = [await readEmbedded(file), [] as NamedSidecar[]];
  const warnings = embedded.isDamaged ? ['Its XMP is damaged, so its keywords are not read.'] : [];
  for (const beside of await sidecarsBeside({ name: file.name, path: file.name })) {
    try {
      sidecars.push({ ...(await readSidecar(openStored(beside))), name: beside.name });
    } catch (error) {
      if (!isInputError(error)) throw error;
      warnings.push(error.message);
    }
  }
  const [{ orientation }, { rating, ...found }] = [embedded, labelsOver(embedded, sidecars)];
  const labels = {
    ...found,
    keywords: found.keywords.map((levels) => levels.join('|')),
    regions: found.regions.map((region) => ({ name: region.name, box: boxOfRegion(region, orientation) })),
    crop: found.crop && width && height ? boxOfCrop(found.crop, { width, height, orientation }) : null,
    stars: rating && rating > 0 ? rating : null,
    rejected: rating === REJECTED,
    sidecars: sidecars.map(({ name }) => name),
  };
  const lines: LabelInspection['lines'] = [
    ['Sidecar', labels.sidecars.join(', ')],
    ['Keywords', labels.keywords.join(', ')],
    ['Person shown', labels.people.join(', ')],
    ['Title', labels.title],
    ...labels.regions.map(({ name, box }): [string, string] => [
      'Region',
      box ? `${name}: ${spellBox(box)}` : name,
    ]),
    ['Crop', labels.crop && spellBox(labels.crop)],
    ['Rating', labels.stars ? count(labels.stars, 'star') : labels.rejected ? 'rejected' : null],
  ];
  return { labels, lines, warnings, corrections: correctionsIn(sidecars) };
}
