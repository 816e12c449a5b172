import { beforeAll, describe, expect, it } from 'vitest';
import { db } from '@/lib/platform/database/client';
import { withOwnInstallation } from '@/test/installation';
import { newStudy } from '@/test/study';
import { recordObservations } from '../encounters/encounters';
import { correctTrace } from '../fins/trace-corrections';
import { describeIndividual } from '../individuals/individuals';
import { trialResults } from './results';
import { attemptOf, openTrialsFor, saveSheet, startTrial } from './trials';

withOwnInstallation();

const DAYS = ['2022-09-01', '2023-09-01'];
const SIZE = { photos: 4, animals: 2 };

let team, tagged, scarred;

// Four photos can be drawn. Each of the others lacks one thing: a day of its own, a trace, or a sure identity.
beforeAll(async () => {
  team = await newStudy();
  const { proposer, know } = team;
  tagged = await know(1, [...DAYS, DAYS[1]]);
  await recordObservations(proposer, tagged.encounters[0].id, { tags: 'Yellow 7' });
  scarred = await know(2, [...DAYS, '2024-09-01']);
  await describeIndividual(proposer, scarred.id, { knownBy: 'A propeller scar' });
  await correctTrace(proposer, scarred.encounters[2].fin.id, null);
  await know(3, DAYS);
});

const drawn = async () => {
  const { id } = await startTrial(team.proposer, SIZE);
  return { id, ...(await attemptOf(team.proposer, id)) };
};

describe('starting a trial', () => {
  it('draws a traced photo a day of the animals that a tag or a scar identifies', async () => {
    const { setup } = await drawn();
    const daysOf = ({ id, encounters }) =>
      setup.photos
        .filter(({ individualId }) => individualId === id)
        .map(({ finId }) => encounters.find(({ fin }) => fin.id === finId).date)
        .sort();
    expect([tagged, scarred].map(daysOf)).toEqual([DAYS, DAYS]);
  });

  it('has the matcher sit it', async () => {
    const { id } = await drawn();
    const [{ software }] = await trialResults(team.study.id, id);
    expect(software).toEqual({
      falseMatches: { errors: 0, pairs: 4 },
      missedMatches: { errors: 0, pairs: 2 },
    });
  });

  it.each([
    [{ photos: 5, animals: 2 }, 'it has 2 animals known by a tag or scar, with 4 traced photos'],
    [{ photos: 4, animals: 3 }, 'cannot give 4 photos of 3 animals'],
    [{ photos: 3, animals: 3 }, 'more photos than animals'],
    [{ photos: 61, animals: 2 }, 'The number of photos'],
    [{ photos: 4, animals: 1 }, 'The number of animals'],
  ])('refuses %o', async (size, message) => {
    const before = await db().blindTrial.count();
    await expect(startTrial(team.proposer, size)).rejects.toThrow(message);
    expect(await db().blindTrial.count()).toBe(before);
  });

  it('draws nothing from another study', async () => {
    await expect(startTrial((await newStudy()).proposer, SIZE)).rejects.toThrow('it has 0 animals');
  });
});

describe('a member’s answers', () => {
  const asOneAnimal = (sheet) => ({ ...sheet, rows: sheet.rows.map((row) => ({ ...row, animal: 0 })) });
  const isOpen = async (id, member) =>
    (await db().blindTrial.count({ where: { id, ...openTrialsFor(member) } })) === 1;

  it('are their own, and count for nothing until they finish', async () => {
    const { study, proposer, reviewer } = team;
    const { id, sheet: blank } = await drawn();
    await saveSheet(proposer, id, asOneAnimal(blank), false);
    expect(await attemptOf(proposer, id)).toMatchObject({ sheet: asOneAnimal(blank), finished: false });
    expect(await attemptOf(reviewer, id)).toMatchObject({ sheet: blank });
    expect(await trialResults(study.id, id)).toMatchObject([{ people: [] }]);
    expect(await isOpen(id, proposer)).toBe(true);
  });

  it('are scored against the truth once finished', async () => {
    const { study, proposer, reviewer, third } = team;
    const { id, sheet: blank } = await drawn();
    await saveSheet(proposer, id, asOneAnimal(blank), true);
    await saveSheet(reviewer, id, blank, true);
    // Two photos each of two animals make 2 true pairs and 4 false ones.
    const errors = (falsely, missed) => ({
      falseMatches: { errors: falsely, pairs: 4 },
      missedMatches: { errors: missed, pairs: 2 },
    });
    expect((await trialResults(study.id, id))[0].people).toMatchObject([
      { name: 'Proposer', errors: errors(4, 0) },
      { name: 'Reviewer', errors: errors(0, 2) },
    ]);
    expect([await isOpen(id, proposer), await isOpen(id, third)]).toEqual([false, true]);
  });

  it('are final once finished', async () => {
    const { id, sheet: blank } = await drawn();
    await saveSheet(team.proposer, id, blank, true);
    await expect(saveSheet(team.proposer, id, asOneAnimal(blank), false)).rejects.toThrow('are final');
    expect(await attemptOf(team.proposer, id)).toMatchObject({ sheet: blank, finished: true });
  });

  it('are refused if they fit another trial, or come from another study', async () => {
    const { id, sheet: blank } = await drawn();
    const short = { ...blank, rows: blank.rows.slice(1) };
    await expect(saveSheet(team.proposer, id, short, true)).rejects.toThrow('for another trial');
    await expect(saveSheet((await newStudy()).proposer, id, blank, true)).rejects.toThrow('not in the study');
    expect(await db().trialAnswer.count({ where: { trialId: id } })).toBe(0);
  });
});
