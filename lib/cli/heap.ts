import { setFlagsFromString } from 'node:v8';

/** Left to itself, V8 lets the garbage of a long sheet grow to four times what is in use. */
export const collectGarbageEarly = (): void => setFlagsFromString('--heap-growing-percent=20');
