import { describe, expect, it } from 'vitest';
import { db } from '@/lib/platform/database/client';
import { runJob } from '@/lib/platform/jobs/job';
import { SIGNATURE_VERSION } from '@/lib/vision/signature-version';
import { withOwnInstallation } from '@/test/installation';
import { photograph } from '@/test/photos';
import { newStudy } from '@/test/study';
import { auditLogOf } from '../audit/audit-log';
import { uploadPhoto } from '../photos/photos';
import { loadTrace } from './stored-trace';
import { acceptTrace, correctTrace, findTraceRevision } from './trace-corrections';
import { tracingJob } from './tracing';

withOwnInstallation();

const HIDDEN = [[10, 60]];

/** A photo that waits for the tracer, with the true outline of its fin. */
async function uploaded() {
  const team = await newStudy();
  const { jpeg, trace } = await photograph(1, { seed: 500 });
  const { photo } = await uploadPhoto(team.proposer, team.survey.id, jpeg, 'fin.jpg');
  const fins = () => db().fin.findMany({ where: { photoId: photo.id } });

  /** As after an upgrade to a newer matcher, which cannot read the old signatures. */
  async function retrace() {
    await db().photo.update({ where: { id: photo.id }, data: { tracedVersion: SIGNATURE_VERSION - 1 } });
    await db().fin.updateMany({ where: { photoId: photo.id }, data: { signature: new Uint8Array(1) } });
    await tracingJob.prepare();
    await runJob(tracingJob, photo.id);
  }
  const [{ id }] = await fins();
  return { ...team, id, trace, fins, retrace };
}

describe('tracing a photo again', () => {
  it('keeps a corrected trace, renews its signature and adds no second fin', async () => {
    const { proposer, id, trace, fins, retrace } = await uploaded();
    await correctTrace(proposer, id, { ...trace, hidden: HIDDEN });
    const corrected = await fins();
    await retrace();
    const [{ signature, ...fin }, ...others] = await fins();
    expect(others).toEqual([]);
    expect(fin).toMatchObject({ trace: corrected[0].trace, traceSource: 'corrected', doubtful: false });
    expect(signature).toHaveLength(corrected[0].signature.length);
  });

  it('does not bring back what someone said is no fin', async () => {
    const { proposer, id, fins, retrace } = await uploaded();
    await correctTrace(proposer, id, null);
    await retrace();
    expect(await fins()).toMatchObject([{ trace: null, traceSource: 'corrected', doubtful: false }]);
  });

  it('replaces a trace that was only accepted', async () => {
    const { proposer, id, fins, retrace } = await uploaded();
    await retrace();
    const [traced] = await fins();
    const older = { ...traced.trace, hidden: HIDDEN };
    await db().fin.update({ where: { id }, data: { trace: older, doubtful: true } });
    await acceptTrace(proposer, id);
    await retrace();
    expect(await fins()).toMatchObject([{ traceSource: 'automatic', signature: traced.signature }]);
    expect((await fins())[0].trace).toEqual(traced.trace);
  });
});

describe('correcting a trace', () => {
  const stored = ({ id }) => db().fin.findUnique({ where: { id } });

  it('gives the fin a new signature, ends the doubt and is logged', async () => {
    const { study, proposer, shoot } = await newStudy();
    const fin = await shoot(1);
    const trace = loadTrace(fin.trace);
    await correctTrace(proposer, fin.id, trace);
    const { signature: whole } = await db().fin.update({ where: { id: fin.id }, data: { doubtful: true } });

    const revision = await correctTrace(proposer, fin.id, { ...trace, hidden: HIDDEN });
    const { signature, ...corrected } = await stored(fin);
    expect(corrected).toMatchObject({ trace: { hidden: HIDDEN }, traceSource: 'corrected', doubtful: false });
    expect(signature).not.toEqual(whole);
    expect(revision).toBe(await findTraceRevision(study.id, fin.id));
    expect((await auditLogOf(proposer, [fin.id], 'unnamed'))[0]).toMatchObject({
      who: 'Proposer',
      what: 'corrected a trace (animal-1.jpg)',
    });
  });

  it('leaves nothing to match where there is no fin', async () => {
    const { proposer, shoot } = await newStudy();
    const fin = await shoot(1);
    await correctTrace(proposer, fin.id, null);
    expect(await stored(fin)).toMatchObject({ trace: null, signature: null });
  });

  it.each([
    ['an edge of one point', { trailingEdge: [[5, 5]] }, 'too short'],
    ['an edge without end', { leadingEdge: Array(20_001).fill([5, 5]) }, 'too long'],
    ['too many hidden stretches', { hidden: Array(1001).fill([1, 2]) }, 'at most 1,000 hidden stretches'],
  ])('refuses %s', async (_, fault, message) => {
    const { proposer, shoot } = await newStudy();
    const fin = await shoot(1);
    const faulty = { ...loadTrace(fin.trace), ...fault };
    await expect(correctTrace(proposer, fin.id, faulty)).rejects.toThrow(message);
    expect(await stored(fin)).toEqual(fin);
  });

  it('refuses a fin of another study', async () => {
    const [own, other] = [await newStudy(), await newStudy()];
    const fin = await other.shoot(1);
    await expect(correctTrace(own.proposer, fin.id, null)).rejects.toThrow('not in the study');
    expect(await stored(fin)).toEqual(fin);
  });
});
