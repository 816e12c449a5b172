// Bundles the command and its worker thread into dist/.
import { readFileSync } from 'node:fs';
import { build } from 'esbuild';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

await build({
  entryPoints: { main: 'lib/cli/main.ts', thread: 'lib/platform/threads/tasks.ts' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // @stdlib is hundreds of tiny files, which take longer to load than an estimate takes to run.
  external: Object.keys(dependencies).filter((name) => !name.startsWith('@stdlib/')),
  banner: { js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);" },
  logLevel: 'warning',
});
