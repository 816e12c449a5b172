// Where people reach Finmark.
import { InvalidArgumentError, Option } from '@commander-js/extra-typings';
import { hasAccounts } from '@/lib/catalogue/access/accounts';
import { isExposed, type Site } from '@/lib/platform/gate/admission';
import { setupToken } from '@/lib/platform/sign-in-secrets';

function origin(text: string): URL {
  const url = URL.parse(text);
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== `${url.origin}/`)
    throw new InvalidArgumentError('Give an address without a path, such as https://fins.example.org.');
  return url;
}

export const urlFlag = new Option('--url <address>', 'the address that people type, behind a proxy')
  .env('FINMARK_URL')
  .argParser(origin);

/** Also makes the public address known to the pages. */
export function openSite(host: string, publicUrl: URL | undefined): Site {
  if (publicUrl) process.env.FINMARK_URL = publicUrl.origin;
  return { host, publicUrl: publicUrl ?? null };
}

/** Where the first account is made, if others can reach the server and so a token is needed. */
export async function setupLink(site: Site, ownUrl: string): Promise<string | undefined> {
  if (!isExposed(site) || (await hasAccounts())) return undefined;
  return new URL(`/welcome?token=${await setupToken()}`, site.publicUrl ?? ownUrl).href;
}
