// A sidecar for each photo of an identified animal, to put beside the team's own originals.
import { InputError } from '@/lib/errors';
import { sidecarNamesOf } from '@/lib/formats/labels/sidecar-names';
import { keywordFor, writeSidecar, type AnimalInPhoto } from '@/lib/formats/labels/write';
import type { NamedContent } from '@/lib/formats/writing/content';
import { safeFileName } from '@/lib/formats/writing/names';
import { spellQuality, type QualityScale } from '@/lib/histories/scales/quality';
import { db } from '@/lib/platform/database/client';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { photoPath } from '@/lib/platform/photo-store';
import { runInThread } from '@/lib/platform/threads/pool';
import { boundsOf } from '@/lib/vision/geometry/curve';
import { count } from '@/lib/wording';
import { loadTrace } from '@/lib/catalogue/fins/stored-trace';
import { kept } from '@/lib/catalogue/kept';
import { scalesOf } from '@/lib/catalogue/study/scales';
import type { Order, Written } from './order';
import { readme } from './photos';

const BATCH = 200;

const NO_OVERWRITING =
  'Never copy a sidecar over one that is there: that one holds your keywords and develop settings. README.txt says how to merge them.';

const MERGE = '"-XMP-dc:Subject+<Subject" "-HierarchicalSubject+<HierarchicalSubject"';

const INSTRUCTIONS = [
  'Each sidecar is named for its original photo, in a folder for its day. It has the IDs as keywords under Finmark|ID, and a named region around each traced fin. It has no position, and changes no rating or time.',
  'Where a photo has no sidecar yet, copy this one beside it, and have your program read the metadata from the files. Lightroom then replaces what its catalogue holds for that photo, so for a photo that you have edited, save its metadata to the file first, and merge.',
  `Never copy a sidecar over one that is there: that one holds your keywords and develop settings. ExifTool adds the IDs of one day to the sidecars in a folder, and keeps each earlier file as NAME.xmp_original:\n\n  exiftool -ext xmp -tagsFromFile "DAY/%F" ${MERGE} FOLDER`,
  `Lightroom reads sidecars only for camera RAW other than DNG. For it to see the IDs of JPEGs, they have to be written into the photos, or into copies of them. With short names:\n\n  exiftool -ext jpg -tagsFromFile "DAY/%f.xmp" ${MERGE} FOLDER`,
];

const identified = (studyId: string) =>
  ({ encounter: { ...kept(studyId), individualId: { not: null } } }) satisfies Prisma.FinWhereInput;

const withAnimals = (studyId: string) =>
  ({
    fins: {
      where: identified(studyId),
      orderBy: { number: 'asc' },
      select: {
        ...{ trace: true, quality: true },
        encounter: { select: { date: true, individual: { select: { code: true } } } },
      },
    },
  }) satisfies Prisma.PhotoInclude;

type Shown = Prisma.PhotoGetPayload<{ include: ReturnType<typeof withAnimals> }>;

function animalsIn(photo: Shown, scale: QualityScale): AnimalInPhoto[] {
  return photo.fins.flatMap(({ trace: stored, quality, encounter }) => {
    const trace = loadTrace(stored);
    const points = trace ? [...trace.leadingEdge, ...trace.trailingEdge] : [];
    const box = trace && boundsOf(points.map(([x, y]) => [x / photo.width, y / photo.height]));
    const description = quality === null ? null : `Quality ${spellQuality(quality, scale)}`;
    return encounter?.individual ? { id: encounter.individual.code, box, description } : [];
  });
}

/** A name has to stay as it is, so two cameras' namesakes of one day get a folder each. */
function placer(): (day: string, name: string) => string {
  const taken = new Map<string, number>();
  return (day, name) => {
    const key = `${day}/${name}`.toLowerCase();
    const copy = (taken.get(key) ?? 0) + 1;
    taken.set(key, copy);
    return `${day}${copy > 1 ? ` (${copy})` : ''}/${name}`;
  };
}

export async function exportSidecars(order: Order): Promise<Written> {
  const { study, disclosure, options } = order;
  if (!disclosure.details)
    throw new InputError(
      'Sidecars are named for the original files, so those names cannot be withheld. They hold no position: export them without these options.',
    );
  const listed = await db().photo.findMany({
    where: { studyId: study.id, fins: { some: identified(study.id) } },
    select: { id: true, name: true },
    orderBy: [{ camera: 'asc' }, { id: 'asc' }],
  });
  if (listed.length === 0)
    throw new InputError(
      `No identified encounter of "${study.name}" has a photo, so there is no ID to write.`,
    );

  const nameOf = (photo: string): string =>
    sidecarNamesOf(safeFileName(photo))[options.sidecarNames === 'full' ? 0 : 1];
  const repeated = listed.length - new Set(listed.map(({ name }) => nameOf(name).toLowerCase())).size;
  const barred = await db().individual.findFirst({ where: { studyId: study.id, code: { contains: '|' } } });
  const warnings = [
    repeated > 0 &&
      `Names repeat among the photos, in ${count(repeated, 'case')}. Copy each day’s sidecars only to that day’s photos. Namesakes of one day are in folders such as “2019-10-23 (2)”, and have their camera’s time inside.`,
    barred && `A keyword cannot hold a bar, so "${barred.code}" is written as "${keywordFor(barred.code)}".`,
  ].filter((text) => typeof text === 'string');

  async function* files(): AsyncGenerator<NamedContent> {
    const [place, scale] = [placer(), scalesOf(study).quality];
    for (let start = 0; start < listed.length; start += BATCH) {
      const photos = await db().photo.findMany({
        where: { id: { in: listed.slice(start, start + BATCH).map(({ id }) => id) } },
        include: withAnimals(study.id),
        orderBy: [{ camera: 'asc' }, { id: 'asc' }],
      });
      for (const photo of photos) {
        const date = photo.fins.at(0)?.encounter?.date;
        if (!date) continue;
        const file = { name: photo.name, path: photoPath(photo.sha256, 'original'), bytes: photo.bytes };
        // Only the original knows which way it is stored. Without it, the keywords still hold.
        const { orientation } = (await runInThread('readEmbeddedLabels', { file }, 'interactive')) ?? {};
        const animals = animalsIn(photo, scale).map((one) => (orientation ? one : { ...one, box: null }));
        const content = writeSidecar({ ...photo, animals, date, orientation: orientation ?? 1 });
        yield { name: place(date, nameOf(photo.name)), content };
      }
    }
    yield readme(order, [...INSTRUCTIONS, ...warnings]);
  }
  return {
    files: files(),
    notices: [`It has ${count(listed.length, 'sidecar')}.`, NO_OVERWRITING],
    warnings,
  };
}
