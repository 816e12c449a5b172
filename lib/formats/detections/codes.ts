// One spelling for each tag and instrument, whichever program or network wrote the file.
import { tagNumber } from '@/lib/histories/telemetry/tag-codes';
import { wholePart } from '../cells/cell';

const MODEL = /^(VR\d|HR\d|VMT|NEXTRAK)[A-Z\d ]*([-_ ](R\d|69|180|307|416|UWM))*[-_ ](?=\w+$)/;

/** A code that a spreadsheet took for a number: 32054.0 or 32,054. */
export function unformatted(cell: string): string {
  return /^[1-9]\d{0,2}([,.\s]\d{3})+$/.test(cell) ? cell.replace(/\D/g, '') : wholePart(cell);
}

export function tagCode(written: string): string {
  return written
    .toUpperCase()
    .replace(/[‐-―−]/g, '-')
    .replace(/[\s\0]/g, '');
}

/** VUE writes VR2W-109924, Fathom VR2W-69-109924, and the networks 109924 or 109924(lost/found). */
export function serialOf(receiver: string): string {
  return receiver
    .toUpperCase()
    .replace(/ ?\(LOST\/FOUND\)$/, '')
    .replace(MODEL, '');
}

/** OTN's name for one deployment of a receiver, such as HFX-VR2W-109924-20190503, may hold its serial number. */
export function serialInDeployment(name: string): string {
  return /\b(?:VR\d|HR\d|VMT)[A-Z\d]*-(\d{4,})\b/i.exec(name)?.[1] ?? name;
}

export function isNamedIn(note: string, code: string): boolean {
  return note.toUpperCase().split(/\W+/).includes(tagNumber(code));
}

export function withCodeSpace(codeSpace: string, code: string): string {
  return codeSpace && /^\d+$/.test(code) ? `${codeSpace}-${code}` : code;
}
