export const MEDIA_TYPES = {
  inp: 'text/plain; charset=utf-8',
  csv: 'text/csv; charset=utf-8',
  html: 'text/html; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  zip: 'application/zip',
};

export interface Download {
  name: string;
  mediaType: string;
  notices: string[];
  /** Complete only once the content has been read. */
  warnings: string[];
  bytes: AsyncIterable<Uint8Array>;
}
