import { expect, it } from 'vitest';
import { moveToBin, restore } from '@/lib/catalogue/study/bin';
import { scoreFeatures } from '@/lib/catalogue/encounters/encounters';
import { propose } from '@/lib/catalogue/identity/propose';
import { updateSettings } from '@/lib/catalogue/study/studies';
import { withOwnInstallation } from '@/test/installation';
import { newStudy } from '@/test/study';
import { exported } from '@/lib/exchange/exporting/testing';
import { historiesOf } from './histories';
import { rulesFor } from './selection';

withOwnInstallation();

const NEW = { kind: 'new' };

it('lets a study work with one reviewer, and then says so in its exports', async () => {
  const { study, proposer, meet, agree } = await newStudy('white-shark-underwater');
  const protocol = { ...study.protocol, reviewers: 1, minFeatures: 0 };
  await updateSettings(proposer, { idPrefix: 'WS', protocol });
  await agree(await propose(proposer, (await meet(1)).id, NEW), proposer);
  const written = async (format) => String((await exported({ ...study, protocol }, format)).content);
  expect(await written('inp')).toContain('One reviewer');
  expect(await written('sightings')).toContain('one reviewer');
});

it('keeps a potential individual out until its encounters have six features between them', async () => {
  const { study, proposer, meet, identify } = await newStudy('white-shark-underwater');
  const [first, second] = [await meet(1, '2024-08-01'), await meet(1)];
  await identify(second, await identify(first));
  const histories = () => historiesOf(study.id, rulesFor(study, {}));
  await scoreFeatures(proposer, first.id, {
    profile: 'Notched',
    'gills-left': 'I',
    'pelvic-left': 'II',
    'caudal-left': 'I',
  });
  await scoreFeatures(proposer, second.id, { profile: 'Notched', 'gills-right': 'I' });
  expect(await histories()).toMatchObject({ animals: [], leftOut: { potential: 2 } });
  await scoreFeatures(proposer, second.id, { 'caudal-right': 'IV' });
  expect(await histories()).toMatchObject({ animals: [{ captures: '11' }], leftOut: { potential: 0 } });
});

it('counts nothing that is in the bin, and all of it again once restored', async () => {
  const { study, proposer, meet, identify } = await newStudy();
  const [first, second] = [await meet(1, '2023-09-01'), await meet(1)];
  await identify(second, await identify(first));
  const captures = async () =>
    (await historiesOf(study.id, rulesFor(study, { minQuality: '0' }))).animals.map(
      (animal) => animal.captures,
    );
  await moveToBin(proposer, 'encounter', first.id);
  expect(await captures()).toEqual(['1']);
  await restore(proposer, 'encounter', first.id);
  expect(await captures()).toEqual(['11']);
});
