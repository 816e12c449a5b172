import { randomUUID } from 'node:crypto';
import { mkdir, open, rename, rm } from 'node:fs/promises';
import path from 'node:path';

async function syncFolder(folder: string): Promise<void> {
  // Windows cannot open a folder, and journals renames by itself.
  if (process.platform === 'win32') return;
  const handle = await open(folder, 'r');
  await handle.sync().finally(() => handle.close());
}

/** Once this returns the file survives a power cut; until then nobody sees a part of it. */
export async function writeDurably(file: string, content: string | Uint8Array, mode = 0o644): Promise<void> {
  const folder = path.dirname(file);
  const firstCreated = await mkdir(folder, { recursive: true });
  const draft = path.join(folder, `.${randomUUID()}.part`);
  try {
    const handle = await open(draft, 'wx', mode);
    await handle
      .writeFile(content)
      .then(() => handle.sync())
      .finally(() => handle.close());
    await rename(draft, file);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
  await syncFolder(folder);
  for (let made = folder; firstCreated && made.length >= firstCreated.length; made = path.dirname(made)) {
    await syncFolder(path.dirname(made));
  }
}
