/** The pages bundle their own copies of every module, so what a process should have only once is kept here. */
export function perProcess<Value>(name: string, create: () => Value): Value {
  const shared = globalThis as { [key: symbol]: Value | undefined };
  return (shared[Symbol.for(`finmark.${name}`)] ??= create());
}
