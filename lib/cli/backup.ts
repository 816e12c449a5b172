import { stat } from 'node:fs/promises';
import path from 'node:path';
import type { Command } from '@commander-js/extra-typings';
import { InputError } from '@/lib/errors';
import { openArchive } from '@/lib/platform/backup/archive';
import { readSeal } from '@/lib/platform/backup/seal';
import { incompleteName, writeBackup } from '@/lib/platform/backup/write';
import { failingAt } from '@/lib/platform/file-error';
import { photoName } from '@/lib/platform/photo-store';
import { count, spellBytes } from '@/lib/wording';
import { dataFlag, requireDataFolder, withInstallation } from './installation';
import { example, printProgress, printResult, printWarnings } from './terminal';

/** An earlier backup gives way once the new one is whole. Nothing else does. */
async function requireReplaceable(file: string): Promise<void> {
  const existing = await stat(file).catch(() => null);
  if (existing?.isDirectory() || /[/\\]$/.test(file))
    throw new InputError(`${file}: this is a folder. Name a file.`);
  // A folder that is not there is most likely on a disk that is not plugged in.
  await stat(path.dirname(file)).catch(failingAt(path.dirname(file)));
  if (!existing) return;

  if (!existing.isFile() || (existing.size > 0 && !(await readSeal(file).catch(failingAt(file)))))
    throw new InputError(`${file} exists and is not a Finmark backup. Choose another name.`);
}

async function requireWithoutPhotos(file: string): Promise<void> {
  // One that cannot be opened is of no use to anyone.
  const earlier = await openArchive(file).catch(() => null);
  earlier?.close();
  if (earlier?.manifest.withFiles)
    throw new InputError(`${file} holds photos, which --database-only would lose. Choose another name.`);
}

export function define(command: Command): void {
  command
    .description(
      'Write every study, account and photo into one checksummed archive. People can go on working.',
    )
    .argument('<file>', 'the archive to write, best on another disk')
    .addOption(dataFlag)
    .option('--database-only', 'leave the photo files out')
    .option('--json', 'print the result as JSON')
    .addHelpText('after', example('finmark backup /media/usb/sharks.backup --data ~/sharks'))
    .action(async (file, { data, databaseOnly, json }) => {
      await requireDataFolder(data);
      await requireReplaceable(file);
      await requireReplaceable(incompleteName(file));
      if (databaseOnly) await requireWithoutPhotos(file);
      const report = await withInstallation(data, () =>
        writeBackup(file, {
          withFiles: !databaseOnly,
          onProgress: (done, total) => printProgress('Copying photos', done, total),
        }),
      );
      const { file: written, rows, photos, damaged } = report;
      const { size: bytes } = await stat(written);
      printResult(
        json,
        { ...report, bytes },
        () => `Wrote ${written}: ${count(rows, 'row')} and ${count(photos, 'photo')}, ${spellBytes(bytes)}.`,
      );
      if (damaged.length === 0) return;
      printWarnings(
        damaged.map(({ sha256, condition }) => `${photoName(sha256, 'original')} is ${condition}.`),
      );
      if (written !== file) console.error(`${file} may have them sound, so it was not replaced.`);
      console.error(
        `The backup has everything but ${count(damaged.length, 'damaged original')}. Keep your older backups, and run "finmark verify".`,
      );
      process.exitCode = 1;
    });
}
