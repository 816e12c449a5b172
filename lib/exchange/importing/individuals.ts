import { randomUUID } from 'node:crypto';
import {
  paddingWarnings,
  plainId,
  whatDiffers,
  withoutCaseOrSpacing,
} from '@/lib/formats/sightings/identities';
import type { Change } from '@/lib/catalogue/change';
import type { Answers, ImportQuestion } from './stored';

const FAMILIES_SHOWN = 30;

/**
 * Gives each written ID its individual, making those that are new. IDs that differ only in case or spacing,
 * from each other or from the catalogue's, are for the user to settle.
 */
export class Register {
  readonly created = new Map<string, string>();
  /** The catalogue's own that an import adds to. */
  readonly joined = new Set<string>();
  private readonly ids = new Map<string, string>();
  private readonly families = new Map<string, string[]>();
  private readonly doubtful = new Set<string[]>();
  /** The file that each made-up ID is named after. */
  private readonly madeUp = new Map<string, string>();
  /** By file, the first of its made-up IDs that another animal has. */
  private readonly clashes = new Map<string, string>();
  private unsaved: { id: string; code: string }[] = [];

  constructor(
    known: { id: string; code: string; mergedIntoId: string | null }[],
    private readonly similarIds: Answers['similarIds'],
  ) {
    const heirs = new Map(known.map(({ id, mergedIntoId }) => [id, mergedIntoId]));
    const current = (id: string): string => {
      const heir = heirs.get(id);
      return heir ? current(heir) : id;
    };
    for (const { id, code } of known) this.enter(code, current(id));
  }

  /** Without making one. */
  find(written: string): string | undefined {
    return this.ids.get(this.settled(written));
  }

  idOf(written: string, namedAfter: string | null): string {
    const code = this.settled(written);
    const known = this.ids.get(code);
    if (namedAfter && !known) this.madeUp.set(code, namedAfter);
    if (namedAfter && this.madeUp.get(code) !== namedAfter && !this.clashes.has(namedAfter))
      this.clashes.set(namedAfter, code);
    if (known && !this.created.has(code)) this.joined.add(code);
    if (known) return known;
    const id = randomUUID();
    const family = this.enter(code, id);
    if (family.length > 1 && !this.similarIds) this.doubtful.add(family);
    this.created.set(code, id);
    this.unsaved.push({ id, code });
    return id;
  }

  async save({ tx, actor: { studyId } }: Change, importId: string): Promise<void> {
    if (this.unsaved.length === 0) return;
    await tx.individual.createMany({ data: this.unsaved.map((one) => ({ ...one, studyId, importId })) });
    this.unsaved = [];
  }

  /** About new IDs that resemble the catalogue's. Those within one sheet are its reader's business. */
  warnings(): string[] {
    const isMixed = (codes: string[]): boolean =>
      new Set(codes.map((code) => this.created.has(code))).size > 1;
    return paddingWarnings(new Set(this.ids.keys()), isMixed);
  }

  questions(): ImportQuestion[] {
    const clashes = [...this.clashes].map(([file, code]): ImportQuestion => {
      const message = `${file} has animals without an ID, which are named after the file, but "${code}" is taken by an animal with another history. If these are other animals, rename the file. If it replaces an earlier one, undo that import.`;
      return { topic: 'file', file, finding: message, message };
    });
    return [...clashes, ...this.questionsOfSpelling()];
  }

  private questionsOfSpelling(): ImportQuestion[] {
    if (this.doubtful.size === 0) return [];
    const families = [...this.doubtful].map((family) => family.map((code) => `"${code}"`).join(' and '));
    const more = families.length > FAMILIES_SHOWN ? `; and ${families.length - FAMILIES_SHOWN} more` : '';
    const finding = `These IDs differ only in ${whatDiffers(families)}: ${families.slice(0, FAMILIES_SHOWN).join('; ')}${more}.`;
    const advice =
      'Correct the sheet, or say which they are with --similar-ids same or --similar-ids different.';
    return [{ topic: 'similar-ids', file: '', finding, message: `${finding} ${advice}` }];
  }

  /** As one animal, look-alikes take the catalogue's spelling, or else the first. */
  private settled(written: string): string {
    if (this.ids.has(written)) return written;
    const family = this.families.get(withoutCaseOrSpacing(written)) ?? [];
    // The catalogue may hold an ID with a mark that is now taken out of what is read.
    const same = family.find((code) => plainId(code) === plainId(written));
    return same ?? (this.similarIds === 'same' ? family.at(0) : undefined) ?? written;
  }

  private enter(code: string, id: string): string[] {
    const family = this.families.get(withoutCaseOrSpacing(code)) ?? [];
    family.push(code);
    this.families.set(withoutCaseOrSpacing(code), family);
    this.ids.set(code, id);
    return family;
  }
}
