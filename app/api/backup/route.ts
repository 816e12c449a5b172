import { file, respondToAdministrator } from '@/app/_server/route';
import { streamBackup } from '@/lib/platform/backup/write';

/** The archive that `finmark backup` writes, made as it is downloaded. */
export function GET(request: Request): Promise<Response> {
  return respondToAdministrator(request, async () => {
    const name = `finmark-${new Date().toISOString().slice(0, 10)}.backup`;
    return file(name, 'application/octet-stream', streamBackup({ withFiles: true }).bytes);
  });
}
