import path from 'node:path';
import { unzipSync } from 'fflate';
import { gpxOf, positionFrom, segmentFrom } from '@/lib/geography/testing';
import { importInto, writeFiles } from '@/test/importing';
import { alert, click, download, onScreen, open, press, visit } from './support/steps';
import { expect, test } from './support/study';

const OFF_TAVEUNI: [number, number] = [180, -17.1];

const upload = (name: string, text: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

/** 18 km from west to east, across the 180° meridian, from 09:00 to 10:00 in Fiji. */
function trip(date: string) {
  const points = [-8, -5, -2, 1, 4, 7, 10].map((east): [number, number] => [east, 0]);
  return upload(`${date}.gpx`, gpxOf(segmentFrom(OFF_TAVEUNI, `${date}T09:00:00+12:00`, points)));
}

const SIGHTINGS = [
  { individual: 'A', date: '2024-07-02', time: '09:06' },
  { individual: 'A', date: '2024-07-09', time: '09:26' },
  { individual: 'B', date: '2024-07-09', time: '09:50', latitude: -17.1, longitude: -179.925 },
  { individual: 'C', date: '2024-07-09', time: '15:00' },
];

const figure = (page, label) => page.getByRole('term').filter({ hasText: label }).locator('..');
const map = (page) => page.locator('[data-map]');

test.use({ preset: 'other', timezone: 'Pacific/Fiji' });
test.beforeEach(({ study }) => study.importSightings(SIGHTINGS));

test('many tracks go in at once, and a faulty one stops no other', async ({ page }) => {
  await visit(page, 'space');
  await expect(page.getByText('No tracks yet')).toBeVisible();
  const files = [trip('2024-07-02'), upload('<b>notes.gpx', 'Calm'), trip('2024-07-09'), trip('2024-07-02')];
  await page.locator('[name=tracks]').setInputFiles(files);
  await expect(figure(page, 'Track on the grid')).toContainText('36 km');
  await expect(page.getByText(/Added 2 tracks\..* 1 track was there already\./)).toBeVisible();
  await expect(alert(page)).toContainText('<b>notes.gpx');
  await expect(figure(page, 'Encounters on the grid')).toContainText('2 placed by time, 1 left out');
  await expect(page.getByRole('row', { name: /Encounter 4/ })).toContainText(
    'the track has none for its time',
  );
  await expect(map(page).locator('[data-land]')).toHaveAttribute('d', /^M/);
});

test.describe('with two tracks', () => {
  test.beforeEach(async ({ page, study, folder }) => {
    const files = ['2024-07-02', '2024-07-09'].map(trip).map(({ name, buffer }) => [name, buffer]);
    await importInto(study.name, await writeFiles(path.join(folder, 'tracks'), Object.fromEntries(files)));
    await visit(page, 'space');
  });

  test('the grid is laid, and a polygon on it is drawn, replaced by a file and taken back', async ({
    page,
  }) => {
    await page.getByLabel('Side of a cell').fill('2');
    await page.getByLabel('Buffer').fill('12');
    await click(page, 'Lay the grid');
    await expect(figure(page, 'Cells searched')).toContainText('10each 2 km square');
    await expect(figure(page, 'State space')).toContainText('a buffer of 12 km');

    await click(page, 'Draw a polygon');
    await map(page).scrollIntoViewIfNeeded();
    for (const [x, y] of [
      [-12, -4],
      [12, -4],
      [12, 6],
      [-12, 6],
    ]) {
      await page.mouse.click(...(await onScreen(map(page), [1000 * x, 1000 * y])));
    }
    await click(page, 'Save the polygon');
    await expect(figure(page, 'State space')).toContainText('240 km²');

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
    await expect(figure(page, 'State space')).toContainText('60 km²');
    await expect(page.getByText('It lies outside the polygon.')).toHaveCount(2);
    await press(page, 'u');
    await expect(figure(page, 'State space')).toContainText('240 km²');
  });

  test('the data and the map download', async ({ page }) => {
    await page.getByLabel('Side of a cell').fill('2');
    await click(page, 'Lay the grid');
    await expect(figure(page, 'Cells searched')).toContainText('each 2 km square');
    const files = unzipSync(await download(page, 'Download the data'));
    expect(Buffer.from(files['captures.csv']).toString().trim().split('\n').slice(1)).toEqual([
      'A,1,1,C02',
      'A,1,2,C05',
      'B,1,2,C09',
    ]);
    expect(Object.keys(files)).toContain('secr/fit.R');
    expect((await download(page, 'Download as PNG')).subarray(1, 4).toString()).toBe('PNG');
  });

  test('a survey shows its own track, which can go to the bin', async ({ page }) => {
    await open(page, 'Surveys');
    await click(page, '9 Jul 2024');
    await expect(page.getByRole('row', { name: '2024-07-09.gpx' })).toContainText('09:00 to 10:00');
    await click(page, 'Move to the bin');
    await expect(map(page)).toHaveCount(0);
    await open(page, 'Map and effort');
    await expect(page.getByText('Its trip has no track.')).toHaveCount(3);
  });

  test('a table whose date could be read either way is asked about', async ({ page }) => {
    await expect(page.getByRole('row', { name: /Encounter 4/ })).toHaveCount(1);
    const rows = ['09/07/2024,02:55,-17.09,-179.95', '09/07/2024,03:05,-17.09,-179.93'];
    const table = upload('log.csv', ['date,time (UTC),lat,lon', ...rows].join('\n'));
    await page.locator('[name=tracks]').setInputFiles(table);
    await click(page, 'The day comes first');
    await expect(page.getByText('Added 1 track.', { exact: true })).toBeVisible();
    await expect(page.getByRole('row', { name: /Encounter 4/ })).toHaveCount(0);
  });
});
