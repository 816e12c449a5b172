const INPUT_ERROR = 'InputError';

/** A fault that the user can put right. Its message says what is wrong, where, and what to do. */
export class InputError extends Error {
  override name = INPUT_ERROR;
}

/** Goes by name, since the pages, the command and the threads each bundle their own copy of the class. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === INPUT_ERROR;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
