// If this fails, Finmark can no longer read what its users have kept. Mend Finmark, not what is in test/reference.
import { beforeAll, describe, expect, it } from 'vitest';
import { finmark } from '../command';
import { scratchFolder } from '../installation';
import { differences } from './answers';
import { answerOfCommand, answersOf, jsonIn, PINNED, restore, unpackReport } from './pinned';

const inScratch = scratchFolder();

describe.each(PINNED)('on %s, the command answers as the release did', (release) => {
  beforeAll(async () => {
    await restore(release, inScratch(release));
    unpackReport(release, inScratch(release));
  });

  it.each(Object.entries(answersOf(release).commands))('%s', async (line, released) => {
    expect(differences(released, await answerOfCommand(line, inScratch(release)))).toEqual([]);
  });
});

it('restores the small backup of 0.1.0 with the histories that were simulated', async () => {
  const { photos, histories } = jsonIn('test/reference', '0.1.0.json');
  const run = (...args) => finmark([...args, '--data', inScratch('small')]);
  expect(await run('restore', 'test/reference/0.1.0.backup')).toMatchObject({ code: 0 });
  expect(JSON.parse((await run('verify', '--json')).stdout)).toMatchObject({ photos, problems: [] });
  const { stdout } = await run('export', 'inp', '--study', 'Reference', '--occasion', 'year');
  const lines = [...stdout.matchAll(/^\/\* (\S+) \*\/\s+([01]+) /gm)];
  expect(Object.fromEntries(lines.map(([, code, history]) => [code, history]))).toEqual(histories);
});
