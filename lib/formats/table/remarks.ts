/** Gathers warnings about cells, so that a habit shared by a thousand rows is mentioned once. */
export class Remarks {
  private readonly byKind = new Map<string, { first: string; rows: number }>();

  constructor(private readonly noun = 'row') {}

  add(kind: string, message: string): void {
    const seen = this.byKind.get(kind);
    if (seen) seen.rows += 1;
    else this.byKind.set(kind, { first: message, rows: 1 });
  }

  list(): string[] {
    return [...this.byKind.values()].map(({ first, rows }) =>
      rows === 1 ? first : `${first} Likewise in ${rows - 1} more ${this.noun}${rows === 2 ? '' : 's'}.`,
    );
  }
}
