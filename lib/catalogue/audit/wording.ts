// Puts an edit into words.
import { fieldNoun } from '@/lib/fields/nouns';
import { FEATURES } from '@/lib/marks/features';

export interface Glossary {
  /** Of a group, encounter, individual, photo or proposal. */
  nameOf: (id: string) => string;
  labelOf: (attribute: string) => string;
}

/** The fields of a row that changed, and no others. */
export type Edit = Record<'before' | 'after', Record<string, unknown>>;

const LINKS: Partial<Record<string, string>> = { individualId: 'its individual', groupId: 'its group' };

function valueText(field: string, value: unknown, { labelOf, nameOf }: Glossary): string {
  if (value === null) return 'nothing';
  if (field in LINKS) return nameOf(String(value));
  if (field === 'attributes' || field === 'markGroup') return `“${labelOf(String(value))}”`;
  const feature = field === 'features' && FEATURES.find(({ key }) => String(value).startsWith(`${key}@`));
  return feature
    ? `“${feature.label}: ${String(value).slice(feature.key.length + 1)}”`
    : `“${String(value)}”`;
}

export function spellEdit({ before, after }: Edit, glossary: Glossary): string {
  return Object.keys(after)
    .flatMap((field) => {
      const [old, now] = [before[field], after[field]];
      const text = (value: unknown): string => valueText(field, value, glossary);
      if (!Array.isArray(old) || !Array.isArray(now)) {
        const name = LINKS[field] ?? fieldNoun(field);
        return old === null
          ? `set ${name} to ${text(now)}`
          : `changed ${name} from ${text(old)} to ${text(now)}`;
      }
      return [
        ...now.filter((item) => !old.includes(item)).map((item) => `added ${text(item)}`),
        ...old.filter((item) => !now.includes(item)).map((item) => `removed ${text(item)}`),
      ];
    })
    .join(', ');
}
