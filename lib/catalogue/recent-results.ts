/** The results of the latest few pieces of work. One that fails is not kept. */
export class RecentResults<Value> {
  private readonly kept = new Map<string, { version: string; value: Promise<Value> }>();

  constructor(private readonly size: number) {}

  /** Another `version` of the same key takes its place. */
  get(key: string, work: () => Promise<Value>, version = ''): Promise<Value> {
    const { kept } = this;
    const known = kept.get(key);
    const entry = known?.version === version ? known : { version, value: work() };
    // A map keeps the order of insertion, so its first key is the one longest unused.
    kept.delete(key);
    kept.set(key, entry);
    if (kept.size > this.size) kept.delete([...kept.keys()][0]);
    entry.value.catch(() => kept.get(key) === entry && kept.delete(key));
    return entry.value;
  }
}
