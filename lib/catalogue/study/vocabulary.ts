import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { InputError } from '@/lib/errors';
import { FEATURES, featuresOf } from '@/lib/marks/features';
import { PATTERN_KEYS, REGION_KEYS, termSchema, vocabularyOf, type Vocabulary } from '@/lib/marks/vocabulary';
import { changeStudy, type Actor, type Change } from '../change';
import { listOf, parseInput, text } from '../input';
import { edit } from '../audit/edits';
import { refuseOverwriting, type Replies } from '../objections';
import { studyOf } from '../rows';

/** Call after any change to the vocabulary: it must still hold every term and type that an encounter has. */
export async function refuseLosses(change: Change): Promise<void> {
  const { terms, types } = vocabularyOf(await studyOf(change));
  const encounters = await change.tx.encounter.findMany({
    where: { studyId: change.actor.studyId },
    select: { features: true, attributes: true },
  });
  const scored = featuresOf(encounters);
  for (const { key, label, pattern } of FEATURES) {
    const lost = [...(scored.get(key) ?? [])].find((type) => !types[pattern].includes(type));
    if (lost)
      throw new InputError(
        `Encounters have “${lost}” for ${label.toLowerCase()}. Keep that type, or score them again first.`,
      );
  }
  const isKnown = (attribute: string): boolean => terms.some(({ key }) => attribute.startsWith(`${key}@`));
  if (!encounters.every(({ attributes }) => attributes.every(isKnown)))
    throw new InputError('Encounters have this term, so it cannot be removed. Retire it instead.');
}

function changeVocabulary(actor: Actor, changed: (before: Vocabulary) => Vocabulary): Promise<void> {
  return changeStudy(actor, async (change) => {
    const before = vocabularyOf(await studyOf(change));
    await edit(change, 'study.vocabulary-changed', actor.studyId, { vocabulary: changed(before) });
    await refuseLosses(change);
  });
}

const termFields = z.object({
  label: text('The term’s name', 40),
  kind: termSchema.shape.kind,
  regions: listOf(z.string(), ',').pipe(z.array(z.enum(REGION_KEYS)).min(1, 'Tick at least one region.')),
  retired: z.coerce.boolean().default(false),
});

/** Without a `key` it adds a term. No term is ever removed, since encounters may have it: it is retired. */
export function saveTerm(actor: Actor, key: string | null, fields: object, replies?: Replies): Promise<void> {
  return changeVocabulary(actor, ({ terms, ...rest }) => {
    const index = terms.findIndex((term) => term.key === key);
    refuseOverwriting(terms[index] ?? {}, fields, replies);
    const term = {
      key: terms[index]?.key ?? randomUUID(),
      ...parseInput(termFields, { ...terms[index], ...fields }),
    };
    if (
      terms.some((other) => other.key !== term.key && other.label.toLowerCase() === term.label.toLowerCase())
    ) {
      throw new InputError(
        `The study has a term “${term.label}” already. Choose another name, or change that one.`,
      );
    }
    return { ...rest, terms: index < 0 ? [...terms, term] : terms.with(index, term) };
  });
}

export function saveTypes(actor: Actor, fields: object, replies?: Replies): Promise<void> {
  const changed = parseInput(z.partialRecord(z.enum(PATTERN_KEYS), listOf(text('A type', 30), ',')), fields);
  return changeVocabulary(actor, (before) => {
    refuseOverwriting(before.types, fields, replies, ', ');
    return { ...before, types: { ...before.types, ...changed } };
  });
}
