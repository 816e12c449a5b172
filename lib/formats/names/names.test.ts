import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SEEDED } from '../testing/files';
import { likelyLayout } from './layouts';
import { matchName, parsePattern } from './pattern';
import { readNames } from './read';

it.each([
  ['{individual}/*', 'Fins/007/DSC_1.JPG', '007', null],
  ['Fins/{individual}/', 'old/fins/007/left/2019/a.jpg', '007', null],
  ['{year}/{individual}/*', '2019/Zoe\u0308/a.jpg', 'Zoë', '2019'],
  ['{year}/{month}/{day}/{individual}/*', '2019/Oct/3/WS 1/a.jpg', 'WS 1', '2019-10-03'],
  ['{year}\\{date}*\\{individual}\\*.jpg', '2019/23-10-2019 Tomales/WS.1/a.tif', 'WS.1', '2019-10-23'],
  ['{individual}_{date}*', 'WS_12_2019-10-23_004.jpg', 'WS_12', '2019-10-23'],
  ['{date}_{individual}_#', '23Oct2019_WS_12_004.jpg', 'WS_12', '2019-10-23'],
  ['{individual}-{yy}{month}{day}*', 'AN12-191023L.jpg', 'AN12', '2019-10-23'],
  ['{individual}/*', 'Unidentified/a.jpg', null, null],
])('reads %s in %s', (pattern, name, individual, date) => {
  expect(readNames([name], pattern)).toEqual([{ individual, date, site: null }]);
});

it('tells a name that does not fit from one with an impossible date, and asks about an ambiguous one', () => {
  const pattern = '{individual}_{date}';
  expect(readNames(['DSC_1.jpg', 'A_2019-13-01.jpg'], pattern)).toEqual([
    null,
    { fault: expect.stringContaining('"2019-13-01"') },
  ]);
  expect(() => readNames(['A_03-11-2019.jpg'], pattern)).toThrow(
    '"03-11-2019" in A_03-11-2019.jpg is ambiguous',
  );
  expect(readNames(['A_03-11-2019.jpg', 'B_03-23-2019.jpg'], pattern)[0]).toMatchObject({
    date: '2019-03-11',
  });
});

it('asks whether a year of two digits comes first', () => {
  const read = (name, order) => readNames([name], '{individual}_{date}', order)[0].date;
  expect(() => read('A_19-10-23.jpg')).toThrow(
    '"19-10-23" in A_19-10-23.jpg could have its year first or last',
  );
  expect(['ymd', 'dmy'].map((order) => read('A_19-10-23.jpg', order))).toEqual(['2019-10-23', '2023-10-19']);
  expect(read('A_23-10-98.jpg')).toBe('1998-10-23');
});

it('says what is wrong with a pattern', () => {
  expect(() => parsePattern('{id}/*')).toThrow('has {id}');
  expect(() => parsePattern('{date}/*')).toThrow('Add {individual}');
});

it('finds any ID again, and gives up quickly on a pattern of many wildcards', () => {
  const id = fc.stringMatching(/^[\w.#*{}() -]{1,12}$/).filter((text) => text === text.trim());
  const pattern = parsePattern('{date}/{individual}/*');
  fc.assert(
    fc.property(id, (individual) => {
      expect(matchName(pattern, `a/2019-10-23/${individual}/b.jpg`)).toEqual({
        date: '2019-10-23',
        individual,
      });
    }),
    SEEDED,
  );
  expect(matchName(parsePattern(`{individual}${'_*'.repeat(40)}!`), '_'.repeat(120))).toBeNull();
});

it.each([
  ['{date}/{individual}/*', ['2019/2019-10-23/A/1.jpg', '2019/2019-10-23/B/1.jpg']],
  ['{individual}_{date}*', ['fins/A_20191023.jpg', 'fins/B_20191023_2.jpg']],
  [undefined, ['DCIM/100CANON/IMG_1.jpg', 'DCIM/101CANON/IMG_1.jpg']],
  [undefined, ['Anna/DCIM/100CANON/IMG_1.jpg', 'Ben/DCIM/100CANON/IMG_1.jpg']],
  [undefined, ['day/left/1.jpg', 'day/best/1.jpg']],
  [undefined, ['trips/2019-10-23/1.jpg', 'trips/2019-10-24/1.jpg']],
  [undefined, ['phone/IMG_20191023_1.jpg', 'phone/PXL_20191023_1.jpg']],
])('offers %s for %j', (pattern, names) => {
  expect(likelyLayout(names)?.pattern).toBe(pattern);
});

/** The ID that each path should give is in brackets. */
it.each([
  'Fins/[A1]/a Fins/[A1]/old/b Fins/[A2]/c',
  '[A1]/a [A1]/old/b [A2]/c',
  '[A1]/left/a [A1]/right/b',
  'Bay/[A1]/left/2019/a Bay/[A1]/Best_Right/b Bay/[Zoë]/2019-10-23_Tomales/crops/c Bay/[L]/d',
  'Bay/[A1]/for_Anna/a Bay/[A1]/v2/b Bay/[A2]/c',
  'Bay/[A1]/nicks/a Bay/[A2]/nicks/b Bay/[A2]/scars/c',
  'Bay/[Tom]/a Bay/[Tom]/wound/b Bay/[Zoë]/c',
  'Bay/[A1]/A1_left/a Bay/[A2]/Enc12/b Bay/[A2]/2019/10/23/c',
  // Folders that hold animals are none.
  'Bay/Tomales/[A1]/a Bay/Tomales/[A2]/left/b Bay/Farallon/[A1]/c',
  'Bay/[A1]/a Bay/Juvies/[Tom]/b Bay/Juvies/[Zoë]/c',
  'Bay/Zone1/[A1]/a Bay/Zone1/[A2]/b Bay/[Zone2]/c',
  'Bay/Pod1/[Tom]/a Bay/Pod1/[Zoë]/b Bay/Pod2/[Bob]/c',
  'Bay/[2001]/a Bay/[2002]/b',
  'Bay/[L-12]/a Bay/[R-2001]/b Bay/[Tail]/c',
  'bay.zip/2019/[A1]/a bay.zip/2020/[A1]/old/b',
])('finds the animals’ folders in %s', (paths) => {
  const names = paths.split(' ').map((path) => `${path.replace(/[[\]]/g, '')}.jpg`);
  expect(readNames(names, '{individual}/*').map((reading) => reading?.individual)).toEqual(
    paths.match(/(?<=\[).*?(?=\])/g),
  );
});

it('finds each animal under any depth of folders, and offers the pattern', () => {
  const inner = fc.array(fc.constantFrom('left', 'Right side', 'old', 'best', '2019', 'RAW'), {
    maxLength: 4,
  });
  const photos = fc.array(fc.tuple(fc.constantFrom('A1', '007', 'Zoë'), inner), { maxLength: 12 });
  fc.assert(
    fc.property(fc.constantFrom('', 'Bay/', 'old.zip/Fins/'), photos, (top, some) => {
      const all = [['WS 2', ['left']], ['WS 3', []], ...some];
      const names = all.map(([id, folders], at) => top + [id, ...folders, `${at}.jpg`].join('/'));
      expect(readNames(names, '{individual}/*').map(({ individual }) => individual)).toEqual(
        all.map(([id]) => id),
      );
      expect(likelyLayout(names)?.pattern).toBe('{individual}/*');
    }),
    SEEDED,
  );
});

it.each([
  ['{individual}/*', 'A1/scan 2019-10-23.jpg', '2019-10-23'],
  ['{individual}/*', 'A1/IMG_20191023_140501.jpg', '2019-10-23'],
  ['{individual}/*', 'A1/A1_23Oct2019_L.jpg', '2019-10-23'],
  ['{individual}/*', 'A1/23.10.2019.jpg', '2019-10-23'],
  ['{individual}/*', 'A1/Oct 23, 2019/left/a.jpg', '2019-10-23'],
  ['{individual}/*', 'A1/2019/10/23/a.jpg', '2019-10-23'],
  ['{individual}/*', '10/2019-10-23.jpg', '2019-10-23'],
  ['{individual}_*', 'A1_left_2019_10_23.jpg', '2019-10-23'],
  ['{individual}/{date}/*', 'A1/2019-10-23/left/a.jpg', '2019-10-23'],
  ['{year}/{individual}/*', '2019/A1/old/2019-10-23.jpg', '2019-10-23'],
  ['{year}/{individual}/*', '2018/A1/copy 2019-10-23.jpg', '2018'],
  ['{year}/{month}/{individual}/*', '2019/Oct/A1/a.jpg', '2019-10'],
  ['{year}/{month}/{individual}/*', '2019/Spring/A1/a.jpg', '2019'],
  ['{individual}/*', 'A1/03-11-2019.jpg', null],
  ['{individual}/*', 'A1/19-10-23.jpg', null],
  ['{individual}/*', 'A1/2019-10-23 or 2019-10-24.jpg', null],
  ['{individual}/*', 'A1/DSC_20191340.jpg', null],
  ['{individual}/*', 'A1/120191023.jpg', null],
  ['{individual}/*', 'WS20191023/WS20191023_left.jpg', null],
  ['{individual}/*', 'Catalogue 2020-01-15/A1/a.jpg', null],
])('by %s, dates %s as %s', (pattern, name, date) => {
  expect(readNames([name], pattern)[0].date).toBe(date);
});

it('reads a date that could be two days once the order is proven or given', () => {
  expect(readNames(['A/03-11-2019.jpg', 'B/03-23-2019.jpg'], '{individual}/*')[0].date).toBe('2019-03-11');
  expect(readNames(['A/03-11-2019.jpg'], '{individual}/*', 'dmy')[0].date).toBe('2019-11-03');
});
