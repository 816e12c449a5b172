// What a row adds to an encounter that the study has already.
import { fieldNoun } from '@/lib/fields/nouns';
import type { KnownEncounter } from './known-encounters';
import type { Recognition } from './recognising';
import { applyStatements } from './repeated-rows';
import { fromCameraIn, observedIn, whereIs, type Row } from './rows';
import { givenIn, type Statement } from './statement';
import { passes, type Writing } from './writing';

/** A row may be in another group than its encounter, and a merge changes whose an encounter is. */
const NO_DIFFERENCE = ['individualId', 'groupId'];

const nounFor = (name: string): string =>
  ['latitude', 'longitude'].includes(name) ? 'position' : fieldNoun(name);

export class Completer {
  knownRows = 0;
  completed = 0;

  constructor(private readonly writing: Writing) {}

  /** While the new rows are written. A row that cannot be true is a problem, and adds nothing. */
  accept(row: Row, known: KnownEncounter, recognition: Recognition): void {
    const { photoIndex, groups, lastEarlierNumber } = this.writing;
    const isNewForm = recognition.newlyMatched.has(row.place);
    if (isNewForm && !known.isBinned && !passes(this.writing, row, observedIn(row)))
      return recognition.reject(row.place);
    if (!isNewForm || known.number <= lastEarlierNumber) this.knownRows += 1;
    for (const photo of row.photos) {
      // A photo that a person has taken out stays out.
      const wasOffered = !isNewForm || this.writing.known.withPhotos([photo]).includes(known);
      if (known.isBinned || (photoIndex.has(photo) && wasOffered)) photoIndex.note(photo);
      else photoIndex.place(photo, known.id);
    }
    if (known.isBinned) return;
    photoIndex.remember(row.named, known.id);
    groups.add(row, null);
  }

  /** Once the import's groups are there. */
  async complete(rows: Row[], recognition: Recognition): Promise<void> {
    const { change, importId, register, remarks, lastEarlierNumber } = this.writing;
    const repeated = rows.flatMap((row) => {
      const known = recognition.encounters[row.place];
      return known && !known.isBinned ? { row, known } : [];
    });
    const repetitions = repeated.map(({ row, known }) => ({
      id: known.id,
      key: row.key,
      statement: this.statementOf(row, known, recognition.newlyMatched.has(row.place)),
    }));
    await register.save(change, importId);
    const effects = await applyStatements(change, importId, 'encounter', repetitions);
    for (const [at, { row, known }] of repeated.entries()) {
      const { hasChanged, differences } = effects[at];
      if (hasChanged && known.number <= lastEarlierNumber) this.completed += 1;
      const nouns = new Set(differences.filter((name) => !NO_DIFFERENCE.includes(name)).map(nounFor));
      // A row that is as it was differs only where a person has corrected its encounter.
      if (nouns.size === 0 || !recognition.newlyMatched.has(row.place)) continue;
      const warning = `${whereIs(row)} differs from encounter ${known.number} in ${[...nouns].join(', ')}. The encounter keeps what it has: if the row is right, correct it in the app.`;
      remarks.add('differs', warning);
    }
  }

  private statementOf(row: Row, known: KnownEncounter, isNewForm: boolean): Statement {
    const { groups, animals } = this.writing;
    const { exported, notes } = row.sighting;
    const individualId = this.individualOf(row, known, isNewForm);
    animals.add(row, individualId);
    const observed = givenIn({
      ...observedIn(row),
      // An export's other columns would be the study's own notes twice over.
      ...(exported && { notes }),
      individualId,
    });
    const fromGroup = known.isOnSurvey ? {} : givenIn(groups.valuesFor(row));
    const fromCamera = fromCameraIn(row);
    return { values: { ...fromGroup, ...observed }, ...(fromCamera.length > 0 && { fromCamera }) };
  }

  /** A row can name the animal of an encounter that came without an ID, and never another's. */
  private individualOf(row: Row, known: KnownEncounter, isNewForm: boolean): string | null {
    const { individual } = row.sighting;
    const { register } = this.writing;
    if (individual === null || this.writing.known.isInReview(known)) return null;
    if (known.individualId) return register.find(individual) ?? known.individualId;
    return isNewForm ? register.idOf(individual, row.namedAfter) : (register.find(individual) ?? null);
  }
}
