import type { ReactNode } from 'react';
import { WithProvenance } from '@/components/exhibits/with-provenance';
import { Warnings } from '@/components/ui/notice';
import { Page } from '@/components/ui/page';
import type { Member } from '@/lib/catalogue/access/members';
import { telemetryWarnings } from '@/lib/catalogue/telemetry/warnings';

interface Props {
  member: Member;
  title: string;
  children: ReactNode;
}

/** What the four pages of telemetry share. */
export async function Frame({ member, title, children }: Props) {
  const { studyId } = member;
  return (
    <Page
      title={title}
      lead="An acoustic tag tells whether an animal that nobody saw was here or away. The open spatial model uses that."
    >
      <Warnings warnings={await telemetryWarnings(studyId)} />
      <WithProvenance member={member}>{children}</WithProvenance>
    </Page>
  );
}
