import { attempt } from '@/app/_server/action';
import type { Query } from '@/app/_server/page';
import { historiesOf, type StudyHistories } from '@/lib/analysis/histories';
import { rulesFor, selectionOf, type Selection } from '@/lib/analysis/selection';
import type { Member } from '@/lib/catalogue/members';

type Selected = { selection: Required<Selection> } & (
  { histories: StudyHistories; error: null } | { histories: null; error: string }
);

/** The histories under the rules in a page's address. Faulty rules give their message, and nothing computed. */
export async function selectHistories({ study }: Member, query: Query): Promise<Selected> {
  const rules = await attempt(async () => rulesFor(study, query));
  if ('error' in rules)
    return {
      selection: { ...selectionOf(rulesFor(study, {})), ...query },
      histories: null,
      error: rules.error,
    };
  return {
    selection: selectionOf(rules.value),
    histories: await historiesOf(study.id, rules.value),
    error: null,
  };
}
