// A release's study on today's server: its addresses, its answers, its last changes and its unfinished work.
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { eventually, scratchFolder } from '../installation';
import { differences } from './answers';
import { answerOfCommand, answersOf, jsonIn, openStudy, PINNED, restore } from './pinned';

const inScratch = scratchFolder();
/** How the audit log shows an event that it cannot word or read. */
const UNWORDED = /a change of the kind|record is damaged/;

describe.each(PINNED)('%s', (release) => {
  const answers = answersOf(release);
  let study, folder;

  function withRestoredStudy(name, ...options) {
    beforeAll(async () => {
      folder = inScratch(release, name);
      await restore(release, folder);
      study = await openStudy(release, folder, ...options);
    });
    afterAll(() => study.stop());
  }

  function answersAsReleased(requests) {
    it.each(Object.entries(requests))('answers %s as the release did', async (request, released) => {
      expect(differences(released, await study.answerOf(request))).toEqual([]);
    });
  }

  function staysSound() {
    it('leaves nothing to complain of', async () => {
      expect(study.complaints()).toBe('');
      expect((await answerOfCommand('verify --data data', folder)).problems).toEqual([]);
    });
  }

  describe('without jobs', () => {
    withRestoredStudy('still', '--no-jobs');
    answersAsReleased(answers.requests);

    it.each(Object.entries(jsonIn(release, 'pages.json')))('shows %s', async (address, phrases) => {
      const { status, hasFailed, text } = await study.pageAt(address);
      expect({ status, hasFailed }).toEqual({ status: 200, hasFailed: false });
      expect(text).not.toMatch(UNWORDED);
      expect(
        phrases.filter((phrase) => !text.includes(phrase)),
        text.slice(0, 3000),
      ).toEqual([]);
    });

    describe('undoing', () => {
      it.each(jsonIn(release, 'undoing.json'))('takes back: $change', async ({ page, goes, comes }) => {
        async function shown() {
          const { text } = await study.pageAt(page);
          return [goes, comes].filter((phrase) => phrase && text.includes(phrase));
        }
        const before = await shown();
        expect(await study.undo()).toEqual({ value: expect.any(String) });
        expect({ before, after: await shown() }).toEqual({
          before: goes ? [goes] : [],
          after: comes ? [comes] : [],
        });
      });

      it('stops at a change that cannot be undone', async () => {
        expect((await study.undo()).error).toMatch(/undo.*cartoon/);
      });

      it('calls the analyses out of date, whose data have now changed', async () => {
        for (const address of ['analyses/{closed}', 'spatial/{openSpatial}'])
          expect((await study.pageAt(address)).text).toContain('Out of date');
      });

      answersAsReleased(answers.onceUndone);
      staysSound();
    });
  });

  describe('with jobs', () => {
    withRestoredStudy('working');

    it('finishes the analyses that were running', async () => {
      for (const request of Object.keys(answers.onceFinished))
        await eventually(async () => (await study.answerOf(request)).status).toBe(200);
    });

    answersAsReleased(answers.onceFinished);

    it('does not take up what was cancelled or had failed', async () => {
      for (const address of ['analyses/{cancelled}', 'analyses/{failed}', 'spatial/{cancelledSpatial}'])
        expect((await study.pageAt(address)).text).toContain('Start again');
    });

    // The first two have the data and models of "unfinished", and the last has those of "unfinishedSpatial".
    it.each([
      ['{cancelled}', '0.86 (95% interval 0.75 to 0.92)'],
      ['{failed}', '0.86 (95% interval 0.75 to 0.92)'],
      ['{cancelledSpatial}', '166 (95% interval 107 to 258)'],
    ])('finishes %s when it is started again', async (id, answer) => {
      expect(await study.act('resume', `analyses/${id}`, id)).not.toHaveProperty('error');
      await eventually(async () => (await study.pageAt(`analyses/${id}`)).text).toContain(answer);
    });

    staysSound();
  });
});
