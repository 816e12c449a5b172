// Questions about a sheet's columns, with the likely answers at hand.
import { Doubt, type DoubtTopic } from '../doubt';
import { spellChoice, type Choice } from './judging/sample';
import type { ColumnView, Suggestion } from './types';

/** Comes with the columns as far as they were understood, for the user to complete. */
export class ColumnDoubt extends Doubt {
  columns: ColumnView[] = [];
  readonly suggestions: Suggestion[];

  /** `otherwise` is the advice for when no suggestion is right. */
  constructor(
    topic: DoubtTopic,
    file: string,
    { finding, suggestions, otherwise }: { finding: string; suggestions: Suggestion[]; otherwise?: string },
  ) {
    const options = suggestions.map(
      (one) => `If ${one.label[0].toLowerCase()}${one.label.slice(1)}, give ${optionsFor(one)}.`,
    );
    super(topic, file, finding, [options, otherwise ?? []].flat().join(' '));
    this.suggestions = suggestions;
  }
}

function optionsFor({ roles = [], notAnimals = [] }: Suggestion): string {
  return [
    ...roles.map(([header, role]) => `--column "${role}=${header}"`),
    ...notAnimals.map((id) => `--not-animal "${id}"`),
  ].join(' ');
}

/** Reads these columns, as if a person had chosen them. */
export function suggest(header: string[], choice: Choice, label?: string): Suggestion {
  const what = choice[0][0] === 'individual' ? 'IDs' : 'dates';
  return {
    label: label ?? `The ${what} are in ${spellChoice(header, choice)}`,
    roles: choice.map(([field, column]) => [header[column], field]),
  };
}
