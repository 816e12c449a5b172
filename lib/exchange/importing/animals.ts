// Gives individuals the nicknames, notes and traits that rows state, where they have none.
import type { Change } from '@/lib/catalogue/change';
import { applyStatements } from './repeated-rows';
import type { Row } from './rows';
import { givenIn, type Fields } from './statement';

const BATCH = 1000;

export class AnimalWriter {
  private readonly stated = new Map<string, Fields>();

  /** Of several values, the first stands. */
  add({ sighting: { animal } }: Row, individualId: string | null): void {
    if (animal && individualId)
      this.stated.set(individualId, { ...givenIn(animal), ...this.stated.get(individualId) });
  }

  /** Returns the individuals that gained something. */
  async save(change: Change, importId: string): Promise<string[]> {
    const repetitions = [...this.stated].map(([id, values]) => ({ id, statement: { values } }));
    const described: string[] = [];
    while (repetitions.length > 0) {
      const batch = repetitions.splice(0, BATCH);
      const effects = await applyStatements(change, importId, 'individual', batch);
      described.push(...batch.flatMap(({ id }, at) => (effects[at].hasChanged ? id : [])));
    }
    return described;
  }
}
