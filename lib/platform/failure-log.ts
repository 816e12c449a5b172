// What went wrong that no user could have put right: a line of JSON each, in the data folder.
import { randomBytes } from 'node:crypto';
import { appendFileSync, existsSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { messageOf } from '@/lib/errors';
import { dataPath } from './data-folder';

export const LOG_BYTES = 2 ** 20;
const OLDER_LOGS = 4;
const LONGEST_TEXT = 8000;
const DEEPEST_CAUSE = 3;

const SECRETS: [pattern: RegExp, instead: string][] = [
  [/(:\/\/[^\s:/]*):\S*@/g, '$1:…@'],
  [/(password|token|secret)(["']?\s*[=:]\s*)("[^"]*"|[^\s&,]+)/gi, '$1$2…'],
  // Every token, cookie and hash of Finmark's is at least this long. A row's UUID is no secret.
  [/(?<![\w-])(?![\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\b)[\w-]{32,}/g, '…'],
  // The parser quotes what it was given, which may be a sign-in form.
  [/Unexpected token .* is not valid JSON/gs, 'Not valid JSON'],
  // Prisma quotes the whole call, and PostgreSQL the row.
  [/(invocation:)\s+\{\n.*?\n\}/gs, '$1'],
  [/(Failing row contains) .*/g, '$1 …'],
];

const withoutSecrets = (text: string): string =>
  SECRETS.reduce(
    (left, [pattern, instead]) => left.replace(pattern, instead),
    text.slice(0, 10 * LONGEST_TEXT),
  ).slice(0, LONGEST_TEXT);

function describe(error: unknown, depth = 0): string {
  if (!(error instanceof Error)) return String(error);
  const cause = error.cause instanceof Error && depth < DEEPEST_CAUSE ? error.cause : null;
  return `${error.stack ?? error.message}${cause ? `\nCaused by ${describe(cause, depth + 1)}` : ''}`;
}

const logPath = (age: number): string => dataPath('logs', age === 0 ? 'finmark.log' : `finmark.${age}.log`);

/** Opens the file for each line, since the app and its workers share it and any of them may rotate it. */
function append(line: string): void {
  mkdirSync(dataPath('logs'), { recursive: true });
  if ((statSync(logPath(0), { throwIfNoEntry: false })?.size ?? 0) >= LOG_BYTES) {
    for (let age = OLDER_LOGS; age > 0; age--)
      if (existsSync(logPath(age - 1))) renameSync(logPath(age - 1), logPath(age));
  }
  appendFileSync(logPath(0), `${line}\n`, { mode: 0o600 });
}

/** Returns the reference by which the line can be found. It never throws, and has written the line when it returns. */
export function logFailure(
  during: string,
  error: unknown,
  reference = randomBytes(4).toString('hex'),
): string {
  const entry = {
    time: new Date().toISOString(),
    reference,
    during: withoutSecrets(during),
    error: withoutSecrets(describe(error)),
  };
  try {
    append(JSON.stringify(entry));
    console.error(`Failure ${reference} in ${entry.during}: see ${logPath(0)}`);
  } catch (fault) {
    console.error(`The log cannot be written (${messageOf(fault)}): ${JSON.stringify(entry)}`);
  }
  return reference;
}
