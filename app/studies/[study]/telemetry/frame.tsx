import type { ReactNode } from 'react';
import { WithProvenance } from '@/components/exhibits/provenance';
import { provenanceOf } from '@/components/exhibits/provenance-of';
import { studyPath } from '@/components/paths';
import { Warnings } from '@/components/ui/notice';
import { Page } from '@/components/ui/page';
import { Tabs } from '@/components/ui/tabs';
import type { Member } from '@/lib/catalogue/access/members';
import { telemetryWarnings } from '@/lib/catalogue/telemetry/warnings';

const TABS = { Detections: [], Receivers: ['receivers'], Tags: ['tags'], Presence: ['presence'] };

interface Props {
  member: Member;
  tab: keyof typeof TABS;
  children: ReactNode;
}

/** What the four pages of telemetry share. They stand in the order of the work. */
export async function Frame({ member, tab, children }: Props) {
  const { studyId } = member;
  return (
    <Page
      title="Telemetry"
      lead="An acoustic tag tells whether an animal that nobody saw was here or away. The open spatial model uses that."
    >
      <Tabs
        tabs={Object.entries(TABS).map(([label, path]) => ({
          label,
          href: studyPath(studyId, 'telemetry', ...path),
          current: label === tab,
        }))}
      />
      <Warnings warnings={await telemetryWarnings(studyId)} />
      <WithProvenance {...provenanceOf(member, [])}>{children}</WithProvenance>
    </Page>
  );
}
