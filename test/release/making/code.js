// The code of the checkout in which the script is run, by name, so that moving a file breaks nothing here.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const FILES = readdirSync('lib', { recursive: true })
  .filter((name) => name.endsWith('.ts') && !/\.test\.|generated/.test(name))
  .map((name) => ({ file: path.resolve('lib', name), text: readFileSync(path.join('lib', name), 'utf8') }));

/** `names` has spaces between. Returns those exports of lib/. */
export async function exportsNamed(names) {
  const found = {};
  for (const name of names.trim().split(/\s+/)) {
    const declaration = new RegExp(
      `^export (async function|function|class|const)( \\{[^}]*)? ${name}\\b`,
      'm',
    );
    const files = FILES.filter(({ text }) => declaration.test(text)).map(({ file }) => file);
    if (files.length !== 1)
      throw new Error(
        `${files.length} files in lib/ export ${name}. Use its present name. ${files.join(' ')}`,
      );
    found[name] = (await import(pathToFileURL(files[0]).href))[name];
  }
  return found;
}
