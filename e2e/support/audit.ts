import { expect } from '@playwright/test';
import axe from 'axe-core';

async function violations(page, colorScheme, runOnly) {
  await page.emulateMedia({ colorScheme });
  const found = await page.evaluate(async (options) => (await globalThis.axe.run(options)).violations, {
    runOnly,
    resultTypes: ['violations'],
    preload: false,
  });
  return found.map(({ id, nodes }) => `${id} (${colorScheme}): ${nodes[0].html.slice(0, 200)}`);
}

/** Axe cannot see React's handlers, so it misses a click that no key can make. */
function mouseOnly() {
  const focusable = 'a[href], button, input, select, textarea, summary, [tabindex]';
  const propsOf = (element) => element[Object.keys(element).find((key) => key.startsWith('__reactProps'))];
  return [...document.body.querySelectorAll('*')]
    .filter((element) => propsOf(element)?.onClick && !element.closest(focusable))
    .map((element) => `mouse only: ${element.outerHTML.slice(0, 200)}`);
}

/** The themes differ only in colour, so the dark one gets only the rules on colour. */
export async function audit(page) {
  // Next streams the title after the content, also when a page refreshes itself.
  await expect(page).toHaveTitle(/\S/);
  if (!(await page.evaluate(() => 'axe' in globalThis))) await page.evaluate(`${axe.source};null`);
  const faults = [
    ...(await violations(page, 'dark', ['color-contrast', 'link-in-text-block'])),
    ...(await violations(page, 'light')),
    ...(await page.evaluate(mouseOnly)),
  ];
  expect.soft(faults, page.url()).toEqual([]);
}
