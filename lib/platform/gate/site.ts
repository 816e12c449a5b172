// What the gate tells the pages. They bundle their own copy of every module, so it goes by environment and headers.

export const ADDRESS_HEADER = 'x-finmark-address';
export const CLIENT_HEADER = 'x-finmark-client';
export const LOCAL_HEADER = 'x-finmark-local';

/** The address under which a proxy offers Finmark, if one does. */
export function publicUrl(): URL | null {
  return process.env.FINMARK_URL ? new URL(process.env.FINMARK_URL) : null;
}

export const clientAddress = (headers: Headers): string => headers.get(CLIENT_HEADER) ?? 'unknown';

/** The path and query that were asked for, which Next tells no layout or action. */
export const askedAddress = (headers: Headers): string => headers.get(ADDRESS_HEADER) ?? '/';

/** True only if nobody but this computer's users can have sent the request. */
export const isLocal = (headers: Headers): boolean => headers.get(LOCAL_HEADER) === 'yes';

export const passedGate = (headers: Headers): boolean => headers.has(CLIENT_HEADER);
