const SOMEWHERE = 'http://finmark.invalid';

/** The address if it is a page of this site, and otherwise the home page, so that no link can lead on to a stranger's. */
export function ownPath(address: unknown): string {
  const url = typeof address === 'string' && address.startsWith('/') ? URL.parse(address, SOMEWHERE) : null;
  // A browser would take the "//host" that is left of "/.//host" for another site.
  if (url?.origin !== SOMEWHERE || /^\/(\/|api\/|_next\/|sign-in$)/.test(url.pathname)) return '/';
  // Next adds this when it fetches a page in the background.
  if (url.searchParams.has('_rsc')) url.searchParams.delete('_rsc');
  return url.pathname + url.search;
}
