// Prisma's own migration engine is a download, so its WebAssembly build does the comparing.
import { readdir, readFile } from 'node:fs/promises';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils';
import type * as Engine from '@prisma/schema-engine-wasm';
import * as glue from '@prisma/schema-engine-wasm/schema_engine_bg';

export const SCHEMA_FOLDER = 'prisma/schema';

export async function readSchema(): Promise<string> {
  const names = await readdir(SCHEMA_FOLDER);
  return (await Promise.all(names.map((name) => readFile(`${SCHEMA_FOLDER}/${name}`, 'utf8')))).join('\n');
}

async function loadEngine(): Promise<typeof Engine.SchemaEngine> {
  const binary = await readFile('node_modules/@prisma/schema-engine-wasm/schema_engine_bg.wasm');
  const { instance } = await WebAssembly.instantiate(binary, {
    './schema_engine_bg.js': glue as WebAssembly.ModuleImports,
  });
  const linked = glue as unknown as typeof Engine & {
    __wbg_set_wasm: (exports: WebAssembly.Exports) => void;
  };
  linked.__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
  return linked.SchemaEngine;
}

/** The SQL that turns one schema (null: an empty database) into another. The database at `url` is left alone. */
export async function schemaDiff(url: string, from: string | null, to: string): Promise<string> {
  const target = (content: string | null): Engine.DiffTarget =>
    content === null
      ? { tag: 'empty' }
      : { tag: 'schemaDatamodel', files: [{ path: 'schema.prisma', content }] };
  const adapter = bindMigrationAwareSqlAdapterFactory(
    new PrismaPg({ connectionString: url, allowExitOnIdle: true }),
  );
  const engine = await (
    await loadEngine()
  ).new({ datamodels: [['schema.prisma', to]] }, () => undefined, adapter);
  const filters = { externalTables: [], externalEnums: [] };
  const { stdout } = await engine.diff({
    from: target(from),
    to: target(to),
    script: true,
    exitCode: null,
    filters,
  });
  return stdout ?? '';
}
