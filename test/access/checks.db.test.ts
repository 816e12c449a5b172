// The API applies the checks that the forms do.
import { expect, it } from 'vitest';
import { serve } from '../command';
import { withOwnInstallation } from '../installation';
import { send } from './client';
import { guardedStudy, tokenOf } from './study';

const inScratch = withOwnInstallation();

it('refuses an impossible survey and bad text, and warns of an implausible survey', async () => {
  const { members } = await guardedStudy();
  const headers = { authorization: `Bearer ${await tokenOf(members.owner)}` };
  const server = await serve(inScratch('data'), '--no-jobs');
  async function post(fields) {
    const body = JSON.stringify({ date: '2024-10-01', ...fields });
    const answer = await send(server.url, '/api/v1/surveys', { method: 'POST', headers, body });
    return { status: answer.status, ...JSON.parse(answer.body) };
  }
  try {
    for (const [fields, words] of [
      [{ date: '2090-01-01' }, 'is in the future'],
      [{ notes: 'half \ud83e' }, '"notes" holds a character that is not text'],
      [{ sites: ['a\0b'] }, 'A site holds a character that is not text'],
      [{ boat: { toString: 1 } }, 'The boat'],
    ])
      expect(await post(fields)).toEqual({ status: 422, error: expect.stringContaining(words) });
    expect(await post({ hours: 23 })).toMatchObject({
      status: 201,
      warnings: [expect.stringContaining('23 hours')],
    });
  } finally {
    await server.stop();
  }
});
