import type { ReactNode } from 'react';
import { bylineOf } from '@/components/analyses/analysis-list';
import { WithProvenance } from '@/components/exhibits/with-provenance';
import { ActionButton } from '@/components/ui/action-button';
import { Badge } from '@/components/ui/badge';
import { ListNotice } from '@/components/ui/notice';
import { Page } from '@/components/ui/page';
import type { Kind } from '@/lib/analysis/stored';
import type { Analysis } from '@/lib/analysis/views';
import type { Member } from '@/lib/catalogue/access/members';
import { remove, repeat } from '../actions';

export interface KindProps<Name extends Kind> {
  member: Member;
  analysis: Analysis<Name>;
  /** The model that was picked from the ranking, counted from 1; otherwise 0. */
  model: number;
}

interface Props {
  member: Member;
  analysis: Analysis;
  /** Opens the byline. */
  about?: (string | null)[];
  /** How today's data differ from the frozen ones. */
  changes?: string[];
  /** Downloads carry some of them. */
  warnings?: string[];
  actions: ReactNode;
  children: ReactNode;
}

/** What the pages of all kinds of analysis share. */
export function Frame({
  member,
  analysis,
  about = [],
  changes = [],
  warnings = [],
  actions,
  children,
}: Props) {
  const { id, studyId, title } = analysis;
  const update = (
    <ActionButton action={repeat.bind(null, studyId, id, 'current')}>Run on today’s catalogue</ActionButton>
  );
  return (
    <Page
      title={
        <>
          {title} {changes.length > 0 && <Badge tone="caution">Out of date</Badge>}
        </>
      }
      lead={bylineOf(analysis, about, member.study.timezone)}
      actions={
        <>
          {actions}
          <ActionButton
            tone="danger"
            question={`Delete “${title}” for good?`}
            action={remove.bind(null, studyId, id)}
          >
            Delete
          </ActionButton>
        </>
      }
    >
      <ListNotice
        tone="caution"
        heading="The catalogue has changed since these data were frozen."
        items={changes}
        action={update}
      />
      <WithProvenance member={member} warnings={warnings}>
        {children}
      </WithProvenance>
    </Page>
  );
}
