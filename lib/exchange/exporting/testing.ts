// Studies for the exports' tests, with records put straight into the database.
import { randomUUID } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { changeStudy } from '@/lib/catalogue/change';
import { addPhoto, receivePhoto } from '@/lib/catalogue/photos/photos';
import { addStudy } from '@/lib/catalogue/study/studies';
import { db } from '@/lib/platform/database/client';
import type { Prisma, Study } from '@/lib/platform/database/generated/client';
import { prepareExport, type Export, type ExportFormat } from '.';

type Row = Omit<Prisma.EncounterCreateManyInput, 'studyId' | 'number'> & {
  individual?: string | null;
  photo?: { bytes: Uint8Array; name: string; quality?: number | null };
};

export async function studyWith(rows: Row[], preset = 'white-shark'): Promise<Study> {
  const study = await db().$transaction((tx) =>
    addStudy(tx, null, { name: randomUUID(), preset, timezone: 'UTC' }),
  );
  const studyId = study.id;
  const ids = new Map(rows.flatMap(({ individual }) => (individual ? [[individual, randomUUID()]] : [])));
  await db().individual.createMany({ data: [...ids].map(([code, id]) => ({ id, code, studyId })) });
  const records = rows.map(({ individual, photo, ...observed }, index) => ({
    photo,
    encounter: {
      identityImported: Boolean(individual),
      ...observed,
      id: randomUUID(),
      studyId,
      number: index + 1,
      individualId: ids.get(individual ?? ''),
    },
  }));
  await db().encounter.createMany({ data: records.map(({ encounter }) => encounter) });
  const { id: importId } = await db().import.create({ data: { studyId, source: 'test' } });
  for (const { photo, encounter } of records) {
    if (!photo) continue;
    const received = await receivePhoto(photo.bytes, photo.name);
    const added = await changeStudy({ studyId, userId: null }, (change) =>
      addPhoto(change, received, { importId }),
    );
    await db().fin.updateMany({
      where: { photoId: added.photo.id },
      data: { encounterId: encounter.id, quality: photo.quality },
    });
  }
  return study;
}

/** `file` is a format, with an extension if it has several. */
export async function exported(
  study: Study,
  file: string,
  choices = {},
): Promise<Export & { content: Buffer }> {
  const [format, extension] = file.split('.');
  const prepared = await prepareExport(study, format as ExportFormat, choices, extension);
  return { ...prepared, content: await buffer(prepared.bytes) };
}
