// `npm test` and `npm run test:long`: installs and builds what is missing, then runs those tests. `--all` runs both.
// The browser tests run on FINMARK_PROGRAM, if that names an installed copy.
import { installIfNeeded, run } from './install.js';

const USUAL = { vitest: ['unit', 'database'], playwright: ['main'] };
const LONG = { vitest: ['long'], playwright: ['tours', 'demo'] };

const chosen = process.argv.includes('--all')
  ? [USUAL, LONG]
  : process.argv.includes('--long')
    ? [LONG]
    : [USUAL];
const projects = (runner) => chosen.flatMap((tests) => tests[runner]).map((name) => `--project=${name}`);

installIfNeeded();
await import('./build.js');
run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...projects('vitest')], {
  stdout: 'inherit',
  env: { FINMARK_PROGRAM: undefined },
});
run(process.execPath, ['node_modules/@playwright/test/cli.js', 'test', ...projects('playwright')], {
  stdout: 'inherit',
});
