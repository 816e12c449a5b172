import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { gpxOf, positionFrom, segmentFrom } from '@/lib/geography/testing';
import { finmark } from '@/test/command';
import { expect, test } from './support/fixtures';
import { becomeOwner, click, onScreen, open, press } from './support/steps';

const OFF_TAVEUNI: [number, number] = [180, -17.1];

const upload = (name: string, text: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

/** 18 km from west to east, across the 180° meridian, from 09:00 to 10:00 in Fiji. */
function trip(date: string) {
  const points = [-8, -5, -2, 1, 4, 7, 10].map((east): [number, number] => [east, 0]);
  return upload(`${date}.gpx`, gpxOf(segmentFrom(OFF_TAVEUNI, `${date}T09:00:00+12:00`, points)));
}

const SIGHTINGS = `individual,date,time,latitude,longitude
A,2024-07-02,09:06,,
A,2024-07-09,09:26,,
B,2024-07-09,09:50,-17.1,-179.925
C,2024-07-09,15:00,,
`;

test('tracks become effort on a grid, in a state space that is drawn or uploaded', async ({
  newPerson,
  app,
  folder,
}) => {
  const page = await newPerson();
  await becomeOwner(page);
  const sheet = path.join(folder, 'sightings.csv');
  await writeFile(sheet, SIGHTINGS);
  await finmark(['import', sheet, '--study', 'Fiji', '--timezone', 'Pacific/Fiji', '--data', app.data]);
  await page.reload();
  await click(page, 'Fiji');
  await open(page, 'Map and effort');
  const figure = (label: string) => page.getByRole('term').filter({ hasText: label }).locator('..');
  const map = page.locator('[data-map]');

  await test.step('many files at once, of which a faulty one stops no other', async () => {
    await expect(page.getByText('No tracks yet')).toBeVisible();
    const files = [
      trip('2024-07-02'),
      upload('<b>notes.gpx', 'Calm'),
      trip('2024-07-09'),
      trip('2024-07-02'),
    ];
    await page.locator('[name=tracks]').setInputFiles(files);
    await expect(figure('Track on the grid')).toContainText('36 km');
    await expect(page.getByText(/Added 2 tracks\..* 1 track was there already\./)).toBeVisible();
    await expect(page.getByRole('main').getByRole('alert')).toContainText('<b>notes.gpx');
    await expect(figure('Encounters on the grid')).toContainText('2 placed by time, 1 left out');
    await expect(page.getByRole('row', { name: /Encounter 4/ })).toContainText(
      'the track has none for its time',
    );
    await expect(map.locator('[data-land]')).toHaveAttribute('d', /^M/);
  });

  await test.step('the grid is set', async () => {
    await page.getByLabel('Side of a cell').fill('2');
    await page.getByLabel('Buffer').fill('12');
    await click(page, 'Lay the grid');
    await expect(figure('Cells searched')).toContainText('10each 2 km square');
    await expect(figure('State space')).toContainText('a buffer of 12 km');
  });

  await test.step('a polygon is drawn, replaced by a file, and taken back', async () => {
    await click(page, 'Draw a polygon');
    await map.scrollIntoViewIfNeeded();
    for (const [x, y] of [
      [-12, -4],
      [12, -4],
      [12, 6],
      [-12, 6],
    ]) {
      await page.mouse.click(...(await onScreen(map, [1000 * x, 1000 * y])));
    }
    await click(page, 'Save the polygon');
    await expect(figure('State space')).toContainText('240 km²');

    const corners = [
      [1, -2],
      [11, -2],
      [11, 4],
      [1, 4],
      [1, -2],
    ];
    const coordinates = [corners.map(([east, north]) => positionFrom(OFF_TAVEUNI, [east, north]))];
    const east = upload('east.geojson', JSON.stringify({ type: 'Polygon', coordinates }));
    await page.locator('[name=outline]').setInputFiles(east);
    await expect(figure('State space')).toContainText('60 km²');
    await expect(page.getByText('It lies outside the polygon.')).toHaveCount(2);
    await press(page, 'u');
    await expect(figure('State space')).toContainText('240 km²');
  });

  await test.step('the data and the map download', async () => {
    const download = async (name: string): Promise<Buffer> => {
      const [file] = await Promise.all([page.waitForEvent('download'), click(page, name)]);
      return readFile(await file.path());
    };
    const files = unzipSync(await download('Download the data'));
    expect(Buffer.from(files['captures.csv']).toString().trim().split('\n').slice(1)).toEqual([
      'A,1,1,C02',
      'A,1,2,C05',
      'B,1,2,C09',
    ]);
    expect(Object.keys(files)).toContain('secr/fit.R');
    expect((await download('Download as PNG')).subarray(1, 4).toString()).toBe('PNG');
  });

  await test.step('a survey shows its own track, which can go to the bin', async () => {
    await open(page, 'Surveys');
    await click(page, '9 Jul 2024');
    await expect(page.getByRole('row', { name: '2024-07-09.gpx' })).toContainText('09:00 to 10:00');
    await click(page, 'Move to the bin');
    await expect(map).toHaveCount(0);
    await open(page, 'Map and effort');
    await expect(page.getByText('Its trip has no track.')).toHaveCount(3);
  });

  await test.step('a table whose date could be read either way is asked about', async () => {
    const rows = ['09/07/2024,02:55,-17.09,-179.95', '09/07/2024,03:05,-17.09,-179.93'];
    const table = upload('log.csv', ['date,time (UTC),lat,lon', ...rows].join('\n'));
    await page.locator('[name=tracks]').setInputFiles(table);
    await click(page, 'The day comes first');
    await expect(page.getByText('Added 1 track.', { exact: true })).toBeVisible();
    await expect(page.getByRole('row', { name: /Encounter 4/ })).toHaveCount(0);
  });
});
