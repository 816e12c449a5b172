// Imports a receiver log of 500,000 rows and one of 5 million with the command, each into an empty study and then again.
import { appendFile, mkdtemp, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Random } from '@/lib/numerics/random';
import { openEmbeddedPostgres } from '@/lib/platform/database/embedded';
import { COST_COLUMNS, measureCommand } from './command';
import { table } from './report';

const SIZES = [500_000, 5_000_000];
const [TAGS, RECEIVERS, YEARS, ROWS_A_VISIT] = [300, 100, 8, 20];
const HEADER =
  'Date and Time (UTC),Receiver,Transmitter,Transmitter Name,Transmitter Serial,Sensor Value,Sensor Unit,Station Name,Latitude,Longitude\n';

/** As VUE exports it, but in no order, and with every tag at every receiver. */
async function writeLog(file: string, rows: number): Promise<void> {
  const random = new Random(1);
  let text = HEADER;
  for (let visit = 0; visit < rows / ROWS_A_VISIT; visit++) {
    const [tag, receiver] = [random.integer(1, TAGS), random.integer(1, RECEIVERS)];
    const rest = `VR2W-${100_000 + receiver},A69-9001-${tag},,,,,Station ${receiver},+41.${receiver},-69.9`;
    let second = Date.UTC(2015, 0) / 1000 + random.integer(0, YEARS * 365 * 86_400);
    for (let row = 0; row < ROWS_A_VISIT; row++, second += random.integer(60, 180))
      text += `${new Date(1000 * second).toISOString().slice(0, 19).replace('T', ' ')},${rest}\n`;
    if (text.length < 2 ** 20) continue;
    await appendFile(file, text);
    text = '';
  }
  await appendFile(file, text);
}

const folder = await mkdtemp(path.join(tmpdir(), 'finmark-detections-'));
const data = path.join(folder, 'data');
const postgres = await openEmbeddedPostgres(path.join(folder, 'postgres'));
try {
  const lines = [['import', 'rows', 'file MB', 'added', ...COST_COLUMNS]];
  for (const rows of SIZES) {
    const file = path.join(folder, `${rows}.csv`);
    await writeLog(file, rows);
    const megabytes = ((await stat(file)).size / 2 ** 20).toFixed(0);
    const args = ['import', file, '--study', String(rows), '--timezone', 'America/New_York', '--data', data];
    for (const time of ['first', 'again']) {
      const { answer, cost } = await measureCommand<{ detections: number }>(postgres.url, args);
      lines.push([time, String(rows), megabytes, String(answer.detections), ...cost]);
    }
  }
  console.log(table(lines));
  console.log('Seconds include PostgreSQL’s work; CPU seconds and memory are the command’s own.');
} finally {
  await postgres.release();
  await rm(folder, { recursive: true });
}
