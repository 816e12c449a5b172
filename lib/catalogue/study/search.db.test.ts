import { expect, it } from 'vitest';
import { db } from '@/lib/platform/database/client';
import { withOwnInstallation } from '@/test/installation';
import { newStudy } from '@/test/study';
import { propose } from '../identity/propose';
import {
  describeIndividual,
  findIndividual,
  findTypedIndividual,
  listIndividuals,
} from '../individuals/individuals';
import { encountersNumbered, photosNamed } from './search';
import { parseFilter } from '../encounters/traits';
import { undoLast } from '../audit/undo';

withOwnInstallation();

async function twoAnimals() {
  const team = await newStudy();
  const encounters = [await team.meet(1), await team.meet(2)];
  for (const encounter of encounters) await team.identify(encounter);
  const [first, second] = await db().individual.findMany({
    where: { studyId: team.study.id },
    orderBy: { code: 'asc' },
  });
  async function found(search) {
    const study = await db().study.findUnique({ where: { id: team.study.id } });
    const { individuals } = await listIndividuals(study, {
      search,
      filter: parseFilter({}),
      skip: 0,
      take: 9,
    });
    return individuals.map(({ code }) => code);
  }
  return { ...team, encounters, first, second, found };
}

it('shows and finds what was written about a merged animal, and gives it back when the merge is undone', async () => {
  const { study, proposer, reviewer, agree, encounters, first, second, found } = await twoAnimals();
  const [one, other] = [
    { nickname: 'Ripsaw', knownBy: null, notes: 'Bold' },
    { nickname: 'Notch', knownBy: 'Bent tail', notes: 'Shy of boats' },
  ];
  await describeIndividual(proposer, first.id, one);
  await describeIndividual(proposer, second.id, other);
  await agree(
    await propose(proposer, encounters[1].id, { kind: 'merge', id: first.id }, { disputedId: second.id }),
  );
  expect(await findIndividual(study, { id: first.id })).toMatchObject({
    nickname: 'Ripsaw / Notch',
    knownBy: 'Bent tail',
    notes: 'Bold\nAs WS-0002: Shy of boats',
    own: one,
  });
  for (const words of ['notch', 'bent tail', 'shy', 'ws 0002'])
    expect(await found(words)).toEqual(['WS-0001']);

  await undoLast(reviewer);
  expect(await findIndividual(study, { id: first.id })).toMatchObject(one);
  expect(await findIndividual(study, { id: second.id })).toMatchObject(other);
});

it('takes an ID in any case and spacing, unless that fits two animals', async () => {
  const { study, second } = await twoAnimals();
  const codeOf = async (typed) => (await findTypedIndividual(study, typed))?.code;
  for (const typed of ['ws-0001', ' WS 0001 ', 'ws0001', 'WS–0001'])
    expect(await codeOf(typed)).toBe('WS-0001');
  for (const typed of ['WS-1', '', '-', 'WS-0001\0']) expect(await codeOf(typed)).toBeUndefined();

  await db().individual.update({ where: { id: second.id }, data: { code: 'ws-0001' } });
  expect([await codeOf('WS-0001'), await codeOf('ws-0001')]).toEqual(['WS-0001', 'ws-0001']);
  await expect(codeOf('Ws-0001')).rejects.toThrow('could be WS-0001 or ws-0001');
});

it('finds an encounter by its number and a photo by its name, in this study alone', async () => {
  const [{ study }] = [await twoAnimals(), await twoAnimals()];
  for (const typed of ['2', '#2', 'Encounter 2'])
    expect(await encountersNumbered(study.id, typed)).toMatchObject([{ number: 2 }]);
  for (const typed of ['3', 'WS-2', '99999999999'])
    expect(await encountersNumbered(study.id, typed)).toEqual([]);

  expect(await photosNamed(study.id, 'D:\\card\\ANIMAL-2.JPG', 9)).toMatchObject({
    photos: [{ name: 'animal-2.jpg', encounters: [{ number: 2 }], isBinned: false }],
  });
  expect(await photosNamed(study.id, 'animal', 1)).toMatchObject({
    photos: [{ name: 'animal-1.jpg' }],
    total: 2,
  });
  for (const typed of ['animal_2', '%', '\0']) expect((await photosNamed(study.id, typed, 9)).total).toBe(0);
});
