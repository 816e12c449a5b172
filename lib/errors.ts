const INPUT_ERROR = 'InputError';

/** A fault that the user can put right. Its message says what is wrong, where, and what to do. */
export class InputError extends Error {
  override name = INPUT_ERROR;
}

/** Goes by name, since the pages, the command and the threads each bundle their own copy of the class. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === INPUT_ERROR;
}

/** For one of several tries, where data that cannot support it must not stop the others. */
export function unlessRefused<Result, Instead>(
  work: () => Result,
  instead: (refusal: string) => Instead,
): Result | Instead {
  try {
    return work();
  } catch (error) {
    if (isInputError(error)) return instead(error.message);
    throw error;
  }
}

/** Puts the place in front of a refusal from code that does not know it. Other errors pass unchanged. */
export function blamedOn(place: string, error: unknown): unknown {
  return isInputError(error) ? new InputError(`${place}: ${error.message}`) : error;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** For a fault that is not the user's. What it was stays in the log, since it may hold what they must not see. */
export function failureText(reference: string): string {
  return `Something went wrong in Finmark. Try again, and if it persists, give whoever runs Finmark the reference ${reference}: the log has the cause.`;
}

/** Next hides a server's error from the browser, but for a digest. The log uses that as its reference. */
export function referenceOf(error: unknown): string | null {
  return error instanceof Error && 'digest' in error ? String(error.digest) : null;
}
