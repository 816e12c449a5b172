// `npm start`: installs and builds what is missing, then becomes `finmark serve`.
import { installIfNeeded } from './install.js';

installIfNeeded();
await import('./build.js');
process.argv.splice(2, 0, 'serve');
await import('../bin/finmark.js');
