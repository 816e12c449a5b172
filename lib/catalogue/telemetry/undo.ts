import { revertEdit, type Undoer, type Undoers } from '../audit/edits';
import { dropDeployment, refuseOverlap } from './deployments';
import { removeDetectionFiles } from './detections';
import { recount } from './count-days';

const restoreDeployment: Undoer<'deployment.removed'> = async (
  change,
  { subjectId: id, details: removed },
) => {
  const { tx, actor } = change;
  const encounter = await tx.encounter.findUnique({ where: { id: removed.encounterId ?? '' } });
  await refuseOverlap(change, removed);
  await tx.tagDeployment.create({
    data: { ...removed, id, studyId: actor.studyId, encounterId: encounter?.id ?? null },
  });
};

export const TELEMETRY_UNDOERS: Undoers = {
  'detections.added': async (change, { subjectId: id }) => void (await removeDetectionFiles(change, { id })),
  'receiver.changed': revertEdit,
  'receiver.clock-corrected': async (change, event) => {
    await revertEdit(change, event);
    const { serial } = await change.tx.receiver.findUniqueOrThrow({ where: { id: event.subjectId } });
    await recount(change, serial);
  },
  'deployment.added': (change, { subjectId }) => dropDeployment(change, subjectId),
  'deployment.changed': async (change, event) => {
    await revertEdit(change, event);
    await refuseOverlap(
      change,
      await change.tx.tagDeployment.findUniqueOrThrow({ where: { id: event.subjectId } }),
    );
  },
  'deployment.removed': restoreDeployment,
};
