// `npm test`: installs and builds what is missing, then runs the unit, database and browser tests.
import { installIfNeeded, run } from './install.js';

installIfNeeded();
await import('./build.js');
run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run'], { stdout: 'inherit' });
run(process.execPath, ['node_modules/@playwright/test/cli.js', 'test'], { stdout: 'inherit' });
