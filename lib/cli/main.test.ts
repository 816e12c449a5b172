import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, it } from 'vitest';
import { finmark } from '@/test/command';

it.each(['export --help', '--version'])('ends quietly when nobody reads what "%s" prints', async (args) => {
  const child = spawn(process.execPath, ['bin/finmark.js', ...args.split(' ')]);
  child.stdout.destroy();
  const [complaints, [code]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  expect({ complaints, code }).toEqual({ complaints: '', code: 0 });
});

it.each(['bootstrap', 'median-chat'])('refuses a billion replicates of %s', async (test) => {
  expect(await finmark(['gof', 'any.inp', '--test', test, '--replicates', '1000000000'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Give at most 100000.'),
  });
});
