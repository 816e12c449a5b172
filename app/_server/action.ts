import { revalidatePath } from 'next/cache';
import { redirect } from 'next/navigation';
import { studyPath } from '@/components/paths';
import type { Fields } from '@/components/ui/form';
import type { Outcome } from '@/components/ui/use-action';
import type { Member, Permission } from '@/lib/catalogue/access/members';
import { objectionsIn, saveEach, type Replies } from '@/lib/catalogue/objections';
import { refusalOf } from '@/lib/platform/refusal';
import { requireMember } from './session';

/** Turns a fault that the user can put right into a message for the form. */
export async function attempt<Value>(work: () => Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { value: await work() };
  } catch (error) {
    const refusal = refusalOf(error);
    if (!refusal) throw error;
    const objections = objectionsIn(refusal);
    return { error: refusal.message, ...(objections && { objections }) };
  }
}

/** Every parameter after the member comes from the browser, unchecked. */
type Work<Args extends unknown[], Value> = (member: Member, ...args: Args) => Promise<Value>;
type Action<Args extends unknown[], Value> = (studyId: string, ...args: Args) => Promise<Outcome<Value>>;

/** For work that the page follows by itself, such as scoring photo after photo. */
export function quietAction<Args extends unknown[], Value>(
  permission: Permission,
  work: Work<Args, Value>,
): Action<Args, Value> {
  return async (studyId, ...args) => {
    const member = await requireMember(studyId, permission);
    return attempt(() => work(member, ...args));
  };
}

export const refreshPages = (): void => revalidatePath('/', 'layout');

/** The page is drawn again even after a refusal, which often means that a colleague has changed something. */
export function action<Args extends unknown[], Value>(
  permission: Permission,
  work: Work<Args, Value>,
): Action<Args, Value> {
  return quietAction(permission, (member, ...args: Args) => {
    refreshPages();
    return work(member, ...args);
  });
}

/** For a form that saves as one types: a field that is refused does not hold up the others. */
export function liveAction(
  save: Work<[id: string, fields: Fields, replies: Replies], unknown>,
): Action<[id: string, fields: Fields, replies?: Replies], void> {
  return action('edit', (member, id, fields, replies = {}) =>
    saveEach(fields, (some) => save(member, id, some, replies)),
  );
}

/** A last part that is missing leaves the list that it would be in. */
export function goTo({ studyId }: Member, ...parts: (string | null | undefined)[]): never {
  redirect(studyPath(studyId, ...parts.filter((part) => part != null)));
}
