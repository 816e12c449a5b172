import { revalidatePath } from 'next/cache';
import type { Outcome } from '@/components/ui/use-action';
import type { Member, Permission } from '@/lib/catalogue/access/members';
import { objectionsIn } from '@/lib/catalogue/objections';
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

/** For work that the page follows by itself, such as scoring photo after photo. */
export async function actWithoutRefresh<Value>(
  studyId: string,
  permission: Permission,
  work: (member: Member) => Promise<Value>,
): Promise<Outcome<Value>> {
  const member = await requireMember(studyId, permission);
  return attempt(() => work(member));
}

/** The page is drawn again even after a refusal, which often means that a colleague has changed something. */
export function act<Value>(
  studyId: string,
  permission: Permission,
  work: (member: Member) => Promise<Value>,
): Promise<Outcome<Value>> {
  return actWithoutRefresh(studyId, permission, (member) => {
    revalidatePath('/', 'layout');
    return work(member);
  });
}
