/** The result of a command: one JSON document with `--json`, readable text otherwise. */
export function printResult(json: boolean | undefined, result: object, readable: () => string): void {
  process.stdout.write(`${json ? JSON.stringify(result, null, 2) : readable()}\n`);
}

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`Warning: ${warning}`);
}

/** `ofReading` were printed when the data were read, so only the JSON repeats them. */
export function printFindings<Result extends { warnings: string[] }>(
  json: boolean | undefined,
  result: Result,
  ofReading: string[],
  readable: () => string,
): void {
  printWarnings(result.warnings);
  printResult(json, { ...result, warnings: [...ofReading, ...result.warnings] }, readable);
}

/** Rewrites one line on a terminal; in a log, prints only every tenth of the way. */
export function printProgress(label: string, done: number, total: number): void {
  const line = `${label}: ${done} of ${total}`;
  if (process.stderr.isTTY) process.stderr.write(`\r${line}${done === total ? '\n' : ''}`);
  else if (done === total || done % Math.max(10, Math.ceil(total / 10)) === 0) console.error(line);
}

/** Aligns rows in columns: numbers to the right, text to the left. */
export function table(rows: readonly (readonly string[])[]): string {
  const columns = (rows[0] ?? []).map((_, column) => ({
    width: rows.reduce((widest, row) => Math.max(widest, row[column].length), 0),
    numeric: rows.slice(1).every((row) => /^[-+\d.e∞–%]*$/.test(row[column])),
  }));
  const pad = (cell: string, column: number): string =>
    columns[column].numeric ? cell.padStart(columns[column].width) : cell.padEnd(columns[column].width);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

export function example(...lines: string[]): string {
  return `\nExample:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}
