import type { Member, Permission } from '@/lib/catalogue/access/members';
import { requireMember } from './session';

export type Query = Partial<Record<string, string>>;

export interface StudyPageProps {
  params: Promise<{ study: string; id: string }>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

interface StudyPage {
  member: Member;
  studyId: string;
  /** Of the survey, encounter or other thing that the address names. */
  id: string;
  /** A repeated parameter, as check boxes send it, becomes a list with commas. */
  query: Query;
}

export async function openPage(props: StudyPageProps, permission: Permission = 'view'): Promise<StudyPage> {
  const { study: studyId, id } = await props.params;
  const entries = Object.entries(await props.searchParams);
  const query = Object.fromEntries(
    entries.map(([name, value]) => [name, [value].flat().filter(Boolean).join(',')]),
  );
  return { member: await requireMember(studyId, permission), studyId, id, query };
}

export function wholeNumber(text: string | undefined, fallback: number): number {
  return /^[1-9]\d{0,5}$/.test(text ?? '') ? Number(text) : fallback;
}
