// Takes what was edited in a study's own export back into the study.
import { idsOf, pick } from '@/lib/collections';
import { nounOf } from '@/lib/fields/field';

import { checkGroup } from '@/lib/histories/plausibility';
import type { Encounter } from '@/lib/platform/database/generated/client';
import { flawsOfObservations } from '@/lib/catalogue/encounters/encounters';
import { isOfItsDay } from '@/lib/catalogue/groups/steps';
import { kept } from '@/lib/catalogue/kept';
import { newFlaws } from '@/lib/catalogue/objections';
import { sortCells, spellCell, type Cells, type EditedCell, type Part } from './edited-cells';
import { presentIn, setBySheets, sourcesOf, type Source } from './export-sources';
import { ownRecords } from './own-export';
import { applyStatements } from './repeated-rows';
import { problemIn, whereIs, type Row } from './rows';
import type { Fields } from './statement';
import type { Report } from './stored';
import { accepts, type Writing } from './writing';

/** What a spreadsheet makes of IDs such as 1-2 or MAR1. */
const LIKE_A_DATE = /^(\d+[-/.]\d+[-/.]\d+|\d+-[a-z]{3}(-\d+)?|[a-z]{3}-\d\d)$/i;

const valuesOf = (cells: EditedCell[], part: Part): Fields =>
  Object.fromEntries(
    cells.flatMap((cell) => (cell.part === part && cell.field ? [[cell.name, cell.after]] : [])),
  );

export class RoundTrip {
  knownRows = 0;
  readonly changes: NonNullable<Report['changes']> = [];

  constructor(private readonly writing: Writing) {}

  /** The places of the rows that the study wrote. A row that was copied to start a new one is not among them. */
  async ownRows(batches: AsyncIterable<Row[]>): Promise<Set<number>> {
    const { tx, actor } = this.writing.change;
    const originals = new Map<string, { place: number; edits: number }>();
    for await (const rows of batches) {
      const ids = await ownRecords(
        tx,
        actor.studyId,
        rows.map(({ sighting }) => sighting),
      );
      for (const { place, sighting } of rows) {
        const record = sighting.exported?.record;
        if (!record || !ids.has(record.id)) continue;
        const edits = record.cells ? sortCells(record.cells, {}).fixed.length : 0;
        if (edits < (originals.get(record.id)?.edits ?? Infinity)) originals.set(record.id, { place, edits });
      }
    }
    return new Set([...originals.values()].map(({ place }) => place));
  }

  async update(rows: Row[]): Promise<void> {
    this.knownRows += rows.length;
    const touched = rows.flatMap((row) => {
      const record = row.sighting.exported?.record;
      return record && (record.cells || row.photos.length > 0) ? { row, cells: {}, ...record } : [];
    });
    // Most rows differ only in how a spreadsheet has saved them, which one query for all of them shows.
    const sources = await sourcesOf(this.writing.change, idsOf(touched));
    for (const { row, id, cells } of touched) {
      const source = sources.get(id);
      const asksNothing = source && Object.values(sortCells(cells, presentIn(source))).flat().length === 0;
      if (!asksNothing || row.photos.length > 0) await this.updateOne(row, id, cells);
    }
  }

  /** It reads its source anew, since an earlier row may have changed its animal or its group. */
  private async updateOne(row: Row, id: string, cells: Cells): Promise<void> {
    const { change, importId, remarks, photoIndex } = this.writing;
    const source = (await sourcesOf(change, [id])).get(id);
    if (!source) return remarks.add('binned', `${whereIs(row)} is in the bin, and stays as it is.`);
    if (source.encounter) {
      for (const photo of row.photos) photoIndex.place(photo, source.encounter.id);
      photoIndex.remember(row.named, source.encounter.id);
    }
    const sorted = sortCells(cells, presentIn(source));
    const { edits, contested, fixed } =
      sorted.contested.length > 0
        ? sortCells(cells, presentIn(source), await setBySheets(change, importId, source))
        : sorted;
    for (const column of contested)
      remarks.add(
        `contested ${column}`,
        `${whereIs(row)}: "${column}" is not changed, because the study has changed it too since the export, or the export did not give it as it is. If the row is right, correct it in the app.`,
      );
    for (const column of fixed)
      remarks.add(
        `fixed ${column}`,
        `${whereIs(row)}: an import cannot change "${column}". Change it in the app.`,
      );
    if (edits.length > 0) await this.apply(row, source, edits);
  }

  /** A row's edits go in together or not at all. */
  private async apply(row: Row, source: Source, cells: EditedCell[]): Promise<void> {
    const { change, importId, limits, problems, register } = this.writing;
    const { encounter, individual, group } = source;
    const [ofEncounter, ofGroup] = [valuesOf(cells, 'encounter'), valuesOf(cells, 'group')];
    const flaws = [
      ...(encounter ? flawsOfObservations(encounter, ofEncounter, limits) : []),
      ...(group ? newFlaws(checkGroup({ ...group, ...ofGroup }, limits), group, ofGroup) : []),
    ];
    if (!accepts(this.writing, row, flaws)) return;
    const links = ofGroup.date === null ? 'A group needs its date.' : await this.linksOf(source, cells);
    if (typeof links === 'string') return void problems.push(problemIn(row, links));

    await register.save(change, importId);
    const parts: [Part, { id: string } | null, string, Fields][] = [
      ['encounter', encounter, `Encounter ${encounter?.number}`, { ...ofEncounter, ...links }],
      ['individual', individual, `${individual?.code}`, valuesOf(cells, 'individual')],
      ['group', group, `Group ${group?.number}`, ofGroup],
    ];
    for (const [part, thing, subject, edits] of parts) {
      if (!thing || Object.keys(edits).length === 0) continue;
      await applyStatements(change, importId, part, [{ id: thing.id, statement: { edits } }]);
      for (const { name, field, before, after } of cells.filter((cell) => cell.part === part)) {
        const what = field ? nounOf(field) : name === 'individual' ? 'ID' : name;
        const [was, is] = [spellCell(field, before), spellCell(field, after)];
        this.changes.push({ row: row.sighting.row, subject, field: what, before: was, after: is });
      }
    }
  }

  /** The encounter's new group and individual, where they change, or why they cannot. */
  private async linksOf({ encounter, group }: Source, cells: EditedCell[]): Promise<Fields | string> {
    if (!encounter) return {};
    const { tx, actor } = this.writing.change;
    const [identity, regrouped] = ['individual', 'group'].map((part) =>
      cells.find(({ name }) => name === part),
    );
    const { date } = { ...encounter, ...pick(valuesOf(cells, 'encounter'), ['date']) };
    const links: Fields = {};
    if (regrouped) {
      const where = { ...kept(actor.studyId), number: Math.trunc(Number(regrouped.after)) % 2 ** 31 || 0 };
      const other = await tx.group.findFirst({ where: { ...where, surveyId: encounter.surveyId } });
      if (regrouped.after !== null && !(other && isOfItsDay(other, date)))
        return `The study has no group ${regrouped.after} on this encounter’s day and survey. Enter the group in the app first.`;
      links.groupId = other?.id ?? null;
    } else if (group && date !== encounter.date) {
      if (!isOfItsDay({ ...group, ...valuesOf(cells, 'group') }, date)) links.groupId = null;
    }
    if (!identity) return links;
    const code = identity.after === null ? null : String(identity.after);
    const refusal = await this.refusalOf(encounter, code);
    return (
      refusal ?? { ...links, individualId: code === null ? null : this.writing.register.idOf(code, null) }
    );
  }

  /** A sheet can correct an ID that a sheet gave, or give one where nobody has. */
  private async refusalOf(encounter: Encounter, code: string | null): Promise<string | null> {
    const { change, known, register } = this.writing;
    if (known.isInReview(encounter) || (encounter.individualId && !encounter.identityImported))
      return `Who encounter ${encounter.number} is has been put to review, so a sheet cannot change its ID. Propose the correction in the app, and put the ID back in this row.`;
    const individualId = code === null ? undefined : register.find(code);
    if (code !== null && !individualId && LIKE_A_DATE.test(code))
      return `The ID "${code}" looks like one that a spreadsheet has turned into a date. Put the true ID back, or edit the export as .xlsx.`;
    const shows = (where: object) => ({ fins: { some: { encounter: where } } });
    const photo =
      individualId &&
      (await change.tx.photo.findFirst({
        where: { AND: [shows({ id: encounter.id }), shows({ individualId, id: { not: encounter.id } })] },
      }));
    return photo ? `${code} is the other animal in ${photo.name}, so it cannot be this one too.` : null;
  }
}
