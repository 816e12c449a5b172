// Whether a request is meant for this Finmark, and was sent by its own pages or by a script.
import type { IncomingHttpHeaders } from 'node:http';
import { isIP } from 'node:net';
import { hostname as computerName } from 'node:os';

export interface Site {
  /** The address that the server listens on. */
  host: string;
  publicUrl: URL | null;
}

export interface Arrival {
  method: string;
  headers: IncomingHttpHeaders;
  /** The other end of the connection. */
  peer: string;
}

export type Admission =
  { status: number; error: string } | { host: string; client: string; isLocal: boolean };

const SAFE_METHODS = ['GET', 'HEAD'];
const PROXY_HEADERS = [
  'forwarded',
  'via',
  'x-forwarded-for',
  'x-forwarded-host',
  'x-forwarded-proto',
  'x-real-ip',
];

const isLoopback = (host: string): boolean => /^(localhost|127(\.\d+){3}|::1)$/.test(host);

export const isExposed = ({ host, publicUrl }: Site): boolean => publicUrl !== null || !isLoopback(host);

/** Any other name could be a stranger's, pointed at this computer so that their page can read it (DNS rebinding). */
function isOwnName(name: string, { host, publicUrl }: Site): boolean {
  const computer = computerName().toLowerCase();
  const names = ['localhost', host.toLowerCase(), publicUrl?.hostname, computer, `${computer}.local`];
  return isIP(name.replace(/^\[|]$/g, '')) !== 0 || names.includes(name);
}

/** A script sends neither header. A browser always sends one, and no page can forge it. */
function isFromAnotherSite({ origin, 'sec-fetch-site': relation }: IncomingHttpHeaders, own: URL): boolean {
  return origin === undefined ? relation !== undefined && relation !== 'same-origin' : origin !== own.origin;
}

/** Only the last entry is the proxy's own word: the client may have written the others. */
function forwardedFor(headers: IncomingHttpHeaders): string | undefined {
  const last = String(headers['x-forwarded-for']).split(',').at(-1)?.trim() ?? '';
  return isIP(last) ? last : undefined;
}

export function admit({ method, headers, peer }: Arrival, site: Site): Admission {
  const asked = /^[\w.:[\]-]+$/.test(headers.host ?? '') ? URL.parse(`http://${headers.host}`) : null;
  if (!asked || !isOwnName(asked.hostname, site)) {
    return {
      status: 421,
      error:
        'Finmark does not answer to this name. Use its IP address, or start it with --url and the address that people type.',
    };
  }
  const own = site.publicUrl ?? asked;
  if (!SAFE_METHODS.includes(method) && isFromAnotherSite(headers, own))
    return { status: 403, error: `This request came from another site than ${own.origin}.` };
  return {
    host: own.host,
    client: (site.publicUrl && forwardedFor(headers)) ?? peer,
    isLocal: !isExposed(site) && !PROXY_HEADERS.some((name) => name in headers),
  };
}
