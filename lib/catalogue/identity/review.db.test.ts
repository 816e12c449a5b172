import { describe, expect, it } from 'vitest';
import { db } from '@/lib/platform/database/client';
import { withOwnInstallation } from '@/test/installation';
import { newStudy } from '@/test/study';
import { gradeEncounter, ungroupEncounter } from '../encounters';
import { findIndividual } from '../individuals';
import { rankCandidates } from '../matching/candidates';
import { totalsOf } from '../workload';
import { propose, withdraw } from './propose';
import { confirm, reject } from './review';

withOwnInstallation();

const NEW = { kind: 'new' };
const sameAs = ({ id }) => ({ kind: 'encounter', id });

describe('a first identity', () => {
  it('comes from a second person alone', async () => {
    const { study, proposer, meet, agree, codeOf } = await newStudy();
    const encounter = await meet(1);
    const proposal = await propose(proposer, encounter.id, NEW);
    const { stamp } = await rankCandidates(study.id, encounter.id, { limit: 5 });
    await expect(confirm(proposer, proposal.id, stamp)).rejects.toThrow('a second member has to decide');
    await expect(reject(proposer, proposal.id, '')).rejects.toThrow('a second member has to decide');
    expect(await totalsOf(study.id)).toMatchObject({ individuals: 0 });

    await agree(proposal);
    expect(await codeOf(encounter)).toBe('WS-0001');
    const events = await db().auditEvent.findMany({
      where: { subjectId: encounter.id },
      orderBy: { id: 'asc' },
    });
    expect(events.map(({ action }) => action).sort()).toEqual([
      'encounter.created',
      'encounter.identified',
      'proposal.confirmed',
      'proposal.made',
    ]);
  });

  it('is given once when two confirmations race', async () => {
    const { study, proposer, meet, agree } = await newStudy();
    const proposal = await propose(proposer, (await meet(1)).id, NEW);
    const outcomes = await Promise.allSettled([agree(proposal), agree(proposal)]);
    expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
    expect(await totalsOf(study.id)).toMatchObject({ individuals: 1 });
  });

  it('is not "new" to a reviewer who has not seen the latest individual', async () => {
    const { study, proposer, reviewer, meet, identify, codeOf } = await newStudy();
    const [monday, friday] = [await meet(1), await meet(1)];
    const proposal = await propose(proposer, friday.id, NEW);
    const before = await rankCandidates(study.id, friday.id, { limit: 5 });
    expect(before.candidates.map(({ label }) => label)).toEqual(['Encounter 1']);

    await identify(monday);
    await expect(confirm(reviewer, proposal.id, before.stamp)).rejects.toThrow('The catalogue has grown');
    const after = await rankCandidates(study.id, friday.id, { limit: 5 });
    expect(after.candidates.map(({ label }) => label)).toEqual(['WS-0001']);
    expect(await codeOf(friday)).toBeNull();
  });

  it('reaches every encounter that was linked to the identified one', async () => {
    const { meet, identify, codeOf } = await newStudy();
    const encounters = [await meet(1), await meet(1), await meet(1)];
    await identify(encounters[2], sameAs(encounters[1]));
    await identify(encounters[1], sameAs(encounters[0]));
    expect(await codeOf(encounters[2])).toBeNull();
    await identify(encounters[0]);
    expect(await Promise.all(encounters.map(codeOf))).toEqual(['WS-0001', 'WS-0001', 'WS-0001']);
  });

  it('cannot go round in a circle', async () => {
    const { proposer, meet, agree } = await newStudy();
    const [one, other] = [await meet(1), await meet(1)];
    const [forth, back] = [
      await propose(proposer, one.id, sameAs(other)),
      await propose(proposer, other.id, sameAs(one)),
    ];
    await agree(forth);
    await expect(agree(back)).rejects.toThrow('superseded');
  });

  it('differs for two fins of one photo', async () => {
    const { study, proposer, group, meet, identify } = await newStudy();
    const first = await meet(1);
    const second = await group(
      (await db().fin.create({ data: { photoId: first.fin.photoId, number: 2 } })).id,
    );
    const individual = await identify(first);
    await expect(propose(proposer, second.id, individual)).rejects.toThrow('so they are two animals');
    expect((await rankCandidates(study.id, second.id, { limit: 5 })).candidates).toEqual([]);
  });

  it('is never taken from another study', async () => {
    const [ours, theirs] = [await newStudy(), await newStudy()];
    const [own, foreign] = [await ours.meet(1), await theirs.meet(1)];
    await expect(propose(ours.proposer, own.id, sameAs(foreign))).rejects.toThrow('not in the study');
    const proposal = await propose(theirs.proposer, foreign.id, NEW);
    await expect(ours.agree(proposal)).rejects.toThrow('not in the study');
  });

  it('passes over an ID that an import brought', async () => {
    const { study, meet, identify, codeOf } = await newStudy();
    await db().individual.create({ data: { studyId: study.id, code: 'ws-0001' } });
    const encounter = await meet(1);
    await identify(encounter);
    expect(await codeOf(encounter)).toBe('WS-0002');
  });

  it('is not proposed for grade C, and a standing proposal keeps its encounter', async () => {
    const { proposer, reviewer, meet } = await newStudy();
    const { id } = await meet(1);
    await gradeEncounter(proposer, id, 'C');
    await expect(propose(proposer, id, NEW)).rejects.toThrow('graded C');
    await gradeEncounter(proposer, id, 'B1');
    const proposal = await propose(proposer, id, NEW);
    await expect(ungroupEncounter(proposer, id)).rejects.toThrow('cannot be ungrouped');
    await expect(withdraw(reviewer, proposal.id)).rejects.toThrow('Only its proposer');
    await withdraw(proposer, proposal.id);
    await ungroupEncounter(proposer, id);
    expect(await db().encounter.count({ where: { id } })).toBe(0);
  });
});

describe('a correction', () => {
  it('merges two individuals, and never gives the old ID again', async () => {
    const { study, proposer, meet, agree, identify, codeOf } = await newStudy();
    const [first, second, third, fourth] = [await meet(1), await meet(1), await meet(1), await meet(2)];
    const [older, newer] = [await identify(first), await identify(second)];
    const waiting = await propose(proposer, third.id, newer);
    await agree(await propose(proposer, second.id, { kind: 'merge', id: older.id }, newer.id));
    await agree(waiting);
    await identify(fourth);

    expect(await Promise.all([first, second, third, fourth].map(codeOf))).toEqual([
      'WS-0001',
      'WS-0001',
      'WS-0001',
      'WS-0003',
    ]);
    expect(await findIndividual(study, { code: 'WS-0002' })).toMatchObject({
      code: 'WS-0001',
      formerCodes: ['WS-0002'],
    });
    expect(await totalsOf(study.id)).toMatchObject({ individuals: 2 });
  });

  it('moves one encounter, or splits it off, once confirmed', async () => {
    const { proposer, meet, agree, identify, codeOf } = await newStudy();
    const [a, b, misfiled, stranger] = [await meet(1), await meet(2), await meet(2), await meet(3)];
    const [one, two] = [await identify(a), await identify(b)];
    await identify(misfiled, one);
    await identify(stranger, one);

    const move = await propose(proposer, misfiled.id, two, one.id);
    expect(await codeOf(misfiled)).toBe('WS-0001');
    await agree(move);
    await agree(await propose(proposer, stranger.id, NEW, one.id));
    expect(await Promise.all([a, b, misfiled, stranger].map(codeOf))).toEqual([
      'WS-0001',
      'WS-0002',
      'WS-0002',
      'WS-0003',
    ]);
    await expect(propose(proposer, a.id, NEW, one.id)).rejects.toThrow('only encounter');
  });

  it('is not made by a proposal from a page that still showed the encounter as open', async () => {
    const { proposer, meet, identify } = await newStudy();
    const [a, b] = [await meet(1), await meet(2)];
    const one = await identify(a);
    await identify(b);
    await expect(propose(proposer, b.id, one)).rejects.toThrow('matched meanwhile');
  });
});
