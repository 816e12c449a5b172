import { InputError } from '@/lib/errors';

export type DoubtTopic = 'columns' | 'result' | 'date-order' | 'occasions' | 'receiver' | 'zone';

/** A file can be read in more ways than one. The message names the option that settles it; a page offers a control instead. */
export class Doubt extends InputError {
  constructor(
    readonly topic: DoubtTopic,
    file: string,
    /** The cause, without a capital or a full stop. */
    readonly finding: string,
    advice: string,
  ) {
    super(`${file}: ${finding}. ${advice}`);
  }
}
