import type { GlossaryEntry } from '@/lib/exhibits/section';

/** What the words in a table mean, right under it. */
export function Terms({ terms }: { terms: readonly GlossaryEntry[] }) {
  return (
    <dl className="text-soft gap-x-6 text-xs md:columns-2">
      {terms.map(({ name, meaning }) => (
        <div key={name} className="break-inside-avoid py-0.5 wrap-anywhere">
          <dt className="text-ink inline font-medium">{name}:</dt> <dd className="inline">{meaning}.</dd>
        </div>
      ))}
    </dl>
  );
}
