import { readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { locate, sectionsFor } from './sections';

const PAGES = readdirSync('app/studies/[study]', { recursive: true })
  .filter((file) => path.basename(file) === 'page.tsx')
  .map((file) => file.split(path.sep).slice(0, -1).join('/'));

const tabsFor = (role) => sectionsFor(role).flatMap(({ tabs }) => tabs);

it.each(['owner', 'researcher', 'contributor', 'viewer'])('leads the %s to a page from every tab', (role) => {
  for (const tab of tabsFor(role)) {
    expect(PAGES).toContain(tab.path);
    expect(locate(role, tab.path).tab).toBe(tab);
  }
});

it('has a tab for every page but the search', () => {
  const isPlaced = (page) => ['owner', 'contributor', 'viewer'].some((role) => locate(role, page));
  expect(PAGES.filter((page) => !isPlaced(page))).toEqual(['search']);
});

it.each([
  ['surveys/1/video', 'Photos', 'Surveys'],
  ['telemetry/tags/1', 'Map and telemetry', 'Tags'],
  ['bin', 'Settings', 'Bin'],
])('puts %s in %s, under %s', (page, section, tab) => {
  expect(locate('owner', page)).toMatchObject({ section: { label: section }, tab: { label: tab } });
});

it('shows guests their own pages alone', () => {
  expect(tabsFor('contributor').map((tab) => tab.path)).toEqual(['uploads']);
  expect(tabsFor('viewer').map((tab) => tab.path)).toEqual(['animals', 'results']);
});
