import { describe, expect, it } from 'vitest';
import { db } from '@/lib/platform/database/client';
import { withOwnInstallation } from '@/test/installation';
import { newStudy } from '@/test/study';
import { moveToBin } from '../study/bin';
import { gradeEncounter } from '../encounters/encounters';
import { findIndividual } from '../individuals/individuals';
import { rankCandidates } from '../matching/candidates';
import { totalsOf } from '../study/workload';
import { propose, withdraw } from './propose';
import { comment, confirm } from './review';
import { auditLogOf } from '../audit/audit-log';
import { undoConfirmation } from './effect';

withOwnInstallation();

const NEW = { kind: 'new' };
const NO = { verdict: 'reject', reason: 'The second notch is missing.' };
const statusOf = async ({ id }) => (await db().proposal.findUnique({ where: { id } })).status;
const sameAs = ({ id }) => ({ kind: 'encounter', id });

describe('a first identity', () => {
  it('comes from a second person alone', async () => {
    const { study, proposer, meet, agree, disagree, codeOf } = await newStudy();
    const encounter = await meet(1);
    const proposal = await propose(proposer, encounter.id, NEW);
    const { stamp } = await rankCandidates(study.id, encounter.id, { limit: 5 });
    await expect(confirm(proposer, proposal.id, { stamp, reviews: 0 })).rejects.toThrow(
      'a second member has to decide',
    );
    await expect(disagree(proposal, NO, proposer)).rejects.toThrow('a second member has to decide');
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
    await expect(confirm(reviewer, proposal.id, { stamp: before.stamp, reviews: 0 })).rejects.toThrow(
      'The catalogue has grown',
    );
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
    await expect(moveToBin(proposer, 'encounter', id)).rejects.toThrow('is in review');
    await expect(withdraw(reviewer, proposal.id)).rejects.toThrow('Only its proposer');
    await withdraw(proposer, proposal.id);
    await moveToBin(proposer, 'encounter', id);
    expect(await db().encounter.count({ where: { id, binnedAt: null } })).toBe(0);
  });
});

describe('a correction', () => {
  it('never merges an individual into itself by way of others', async () => {
    const { proposer, meet, agree, identify } = await newStudy();
    const encounters = [await meet(1), await meet(2), await meet(3)];
    const animals = [];
    for (const encounter of encounters) animals.push(await identify(encounter));
    const merger = (from, into) =>
      propose(
        proposer,
        encounters[from].id,
        { kind: 'merge', id: animals[into].id },
        { disputedId: animals[from].id },
      );
    const waiting = await merger(0, 1);
    await agree(await merger(1, 2));
    await agree(await merger(2, 0));
    expect(await statusOf(waiting)).toBe('superseded');
  });

  it('merges two individuals, and never gives the old ID again', async () => {
    const { study, proposer, meet, agree, identify, codeOf } = await newStudy();
    const [first, second, third, fourth] = [await meet(1), await meet(1), await meet(1), await meet(2)];
    const [older, newer] = [await identify(first), await identify(second)];
    const waiting = await propose(proposer, third.id, newer);
    await agree(
      await propose(proposer, second.id, { kind: 'merge', id: older.id }, { disputedId: newer.id }),
    );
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
      formerIds: [{ code: 'WS-0002' }],
    });
    expect(await totalsOf(study.id)).toMatchObject({ individuals: 2 });
  });

  it('moves one encounter, or splits it off, once confirmed', async () => {
    const { proposer, meet, agree, identify, codeOf } = await newStudy();
    const [a, b, misfiled, stranger] = [await meet(1), await meet(2), await meet(2), await meet(3)];
    const [one, two] = [await identify(a), await identify(b)];
    await identify(misfiled, one);
    await identify(stranger, one);

    const move = await propose(proposer, misfiled.id, two, { disputedId: one.id });
    expect(await codeOf(misfiled)).toBe('WS-0001');
    await agree(move);
    await agree(await propose(proposer, stranger.id, NEW, { disputedId: one.id }));
    expect(await Promise.all([a, b, misfiled, stranger].map(codeOf))).toEqual([
      'WS-0001',
      'WS-0002',
      'WS-0002',
      'WS-0003',
    ]);
    await expect(propose(proposer, a.id, NEW, { disputedId: one.id })).rejects.toThrow('with no encounter');
  });

  it('is not made by a proposal from a page that still showed the encounter as open', async () => {
    const { proposer, meet, identify } = await newStudy();
    const [a, b] = [await meet(1), await meet(2)];
    const one = await identify(a);
    await identify(b);
    await expect(propose(proposer, b.id, one)).rejects.toThrow('matched meanwhile');
  });
});

describe('a disagreement', () => {
  it('stays open until a third member decides, either way', async () => {
    const { proposer, third, meet, agree, disagree, codeOf } = await newStudy();
    const [one, other] = [await meet(1), await meet(2)];
    const [upheld, overruled] = [
      await propose(proposer, one.id, NEW),
      await propose(proposer, other.id, NEW),
    ];
    await expect(disagree(upheld, { verdict: 'reject', reason: ' ' })).rejects.toThrow('Say why');
    await disagree(upheld, NO);
    await disagree(overruled, { verdict: 'unsure' });
    expect([await statusOf(upheld), await statusOf(overruled)]).toEqual(['pending', 'pending']);

    await expect(comment(third, upheld.id, 'What did they say?')).rejects.toThrow('your own verdict first');
    await agree(upheld, third);
    await disagree(overruled, NO, third);
    expect([await codeOf(one), await codeOf(other), await statusOf(overruled)]).toEqual([
      'WS-0001',
      null,
      'rejected',
    ]);
  });

  it('ends when the reviewer is persuaded or the proposer gives way, but not by one reviewer insisting', async () => {
    const { proposer, meet, agree, disagree } = await newStudy();
    const proposals = [
      await propose(proposer, (await meet(1)).id, NEW),
      await propose(proposer, (await meet(2)).id, NEW),
    ];
    for (const proposal of [...proposals, ...proposals]) await disagree(proposal, NO);
    await agree(proposals[0]);
    await withdraw(proposer, proposals[1].id);
    expect(await Promise.all(proposals.map(statusOf))).toEqual(['confirmed', 'rejected']);
  });

  it('is told to the later of two who decide at once', async () => {
    const { proposer, third, meet, seen, disagree, codeOf } = await newStudy();
    const encounter = await meet(1);
    const proposal = await propose(proposer, encounter.id, NEW);
    const page = await seen(proposal);
    await disagree(proposal, NO);
    await expect(confirm(third, proposal.id, page)).rejects.toThrow('Reviewer has just given a verdict');
    expect(await codeOf(encounter)).toBeNull();
  });

  it('is kept from a third member in the encounter’s history', async () => {
    const { proposer, third, meet, disagree } = await newStudy();
    const { id } = await meet(1);
    await disagree(await propose(proposer, id, NEW), NO);
    const read = async (person) =>
      (await auditLogOf(person, [id], 'unnamed')).map(({ what }) => what).join(' ');
    expect(await read(proposer)).toContain(NO.reason);
    expect(await read(third)).not.toContain(NO.reason);
  });
});

describe('undoing a confirmation', () => {
  it('takes a merge apart, and leaves later matches with the ID that they were made to', async () => {
    const { study, proposer, meet, agree, identify, codeOf } = await newStudy();
    const encounters = [await meet(1), await meet(2), await meet(1)];
    const [older, newer] = [await identify(encounters[0]), await identify(encounters[1])];
    const merger = await propose(
      proposer,
      encounters[1].id,
      { kind: 'merge', id: older.id },
      { disputedId: newer.id },
    );
    await agree(merger);
    await identify(encounters[2], older);
    await undoConfirmation(proposer, merger.id);
    expect(await Promise.all(encounters.map(codeOf))).toEqual(['WS-0001', 'WS-0002', 'WS-0001']);
    expect(await findIndividual(study, { code: 'WS-0002' })).toMatchObject({ code: 'WS-0002' });
  });

  it('rejoins a split of several encounters, whose ID then leads back', async () => {
    const { study, proposer, meet, agree, identify, codeOf } = await newStudy();
    const encounters = [await meet(1), await meet(2), await meet(2)];
    const animal = await identify(encounters[0]);
    for (const encounter of encounters.slice(1)) await identify(encounter, animal);
    const split = await propose(proposer, encounters[1].id, NEW, {
      disputedId: animal.id,
      companionIds: [encounters[2].id],
    });
    await expect(propose(proposer, encounters[2].id, NEW, { disputedId: animal.id })).rejects.toThrow(
      'in review',
    );
    await agree(split);
    expect(await Promise.all(encounters.map(codeOf))).toEqual(['WS-0001', 'WS-0002', 'WS-0002']);
    await undoConfirmation(proposer, split.id);
    expect(await Promise.all(encounters.map(codeOf))).toEqual(['WS-0001', 'WS-0001', 'WS-0001']);
    expect(await findIndividual(study, { code: 'WS-0002' })).toMatchObject({ code: 'WS-0001' });
  });

  it('waits for later matches to be undone, and never gives the ID again', async () => {
    const { study, proposer, meet, agree, identify, codeOf } = await newStudy();
    const [first, second] = [await meet(1), await meet(1)];
    const founding = await propose(proposer, first.id, NEW);
    const resighting = await propose(proposer, second.id, await agree(founding));
    await agree(resighting);
    await expect(undoConfirmation(proposer, founding.id)).rejects.toThrow('Later decisions rest on this one');
    await undoConfirmation(proposer, resighting.id);
    await undoConfirmation(proposer, founding.id);
    expect(await totalsOf(study.id)).toMatchObject({ individuals: 0 });
    await identify(first);
    expect(await codeOf(first)).toBe('WS-0002');
  });
});
