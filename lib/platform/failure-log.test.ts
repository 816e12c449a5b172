import { readdir, readFile, stat } from 'node:fs/promises';
import { beforeEach, expect, it, vi } from 'vitest';
import { scratchFolder } from '@/test/installation';
import { dataPath } from './data-folder';
import { LOG_BYTES, logFailure } from './failure-log';

const inScratch = scratchFolder();
const logText = () => readFile(dataPath('logs', 'finmark.log'), 'utf8');

beforeEach(({ task }) => {
  vi.stubEnv('FINMARK_DATA', inScratch(task.id));
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
});

it('writes one line with the reference, the stack and the cause', async () => {
  const reference = logFailure('GET /', new Error('outer\nsecond line', { cause: new RangeError('inner') }));
  expect(JSON.parse(await logText())).toEqual({
    time: expect.any(String),
    reference,
    during: 'GET /',
    error: expect.stringMatching(/^Error: outer\nsecond line\n +at .*Caused by RangeError: inner/s),
  });
});

it.each([
  'cannot reach postgresql://finmark:hun@ter2@db.example.org/finmark',
  'cannot reach host=db password=hunter2 user=finmark',
  'GET /join/ter2aaaaaaaaaaaaaaaaaaaa-_aaaaaa',
  'Unexpected token \'h\', ..."assword": hunter2}]" is not valid JSON',
  'Invalid `prisma.user.create()` invocation:\n\n{\n  data: {\n    current: "hunter2"\n  }\n}\n\nA field is missing.',
  'Failing row contains (1, hunter2).',
])('keeps the secret out of %j', async (text) => {
  logFailure(text, new Error(text));
  expect(await logText()).not.toContain('ter2');
});

it('keeps five files of about a megabyte, the newest line in the first', async () => {
  let reference;
  for (let line = 0; line < 1000; line++) reference = logFailure('a job', 'long '.repeat(5000));
  const names = await readdir(dataPath('logs'));
  expect(names).toEqual([...[1, 2, 3, 4].map((age) => `finmark.${age}.log`), 'finmark.log']);
  for (const name of names) expect((await stat(dataPath('logs', name))).size).toBeLessThan(1.01 * LOG_BYTES);
  expect(await logText()).toContain(reference);
});

it('tells the terminal instead when the log cannot be written', () => {
  vi.stubEnv('FINMARK_DATA', '');
  const reference = logFailure('a job', new Error('the cause'));
  expect(console.error).toHaveBeenLastCalledWith(expect.stringMatching(`${reference}.*the cause`));
});
