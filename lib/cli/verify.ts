import type { Command } from '@commander-js/extra-typings';
import { verify, type Verification } from '@/lib/catalogue/integrity/verify';
import { count } from '@/lib/wording';
import { dataFlag, requireDataFolder, withInstallation } from './installation';
import { example, printProgress, printResult } from './terminal';

function summary({ photos, encounters, individuals, problems, rebuilt }: Verification): string {
  return [
    `Checked ${count(photos, 'photo')}, ${count(encounters, 'encounter')} and ${count(individuals, 'individual')}.`,
    rebuilt.pictures > 0 &&
      `Made again: ${count(rebuilt.pictures, 'preview or thumbnail', 'previews and thumbnails')}.`,
    rebuilt.signatures > 0 &&
      `Queued for a new signature while the app runs: ${count(rebuilt.signatures, 'photo')}.`,
    problems.length === 0 ? 'Nothing is damaged.' : `Found ${count(problems.length, 'problem')}:`,
    ...problems.map(({ study, message }) => `  ${study === null ? '' : `${study}: `}${message}`),
    problems.some(({ file }) => file) &&
      'To mend originals, upload the same files again or run "finmark restore BACKUP --photos-only".',
    problems.some(({ kind }) => kind === 'invariant') &&
      'To mend rows, restore a snapshot or a backup from before the damage.',
  ]
    .filter(Boolean)
    .join('\n');
}

export function define(command: Command): void {
  command
    .description(
      'Check every original against its checksum and every row against the catalogue’s rules, and rebuild missing thumbnails and signatures. Exits with 1 on damage.',
    )
    .addOption(dataFlag)
    .option('--json', 'print the result as JSON')
    .addHelpText('after', example('finmark verify --data ~/sharks'))
    .action(async ({ data, json }) => {
      await requireDataFolder(data);
      const verification = await withInstallation(data, () =>
        verify((done, total) => printProgress('Reading photos', done, total)),
      );
      printResult(json, verification, () => summary(verification));
      if (verification.problems.length > 0) process.exitCode = 1;
    });
}
