import { openPage, type StudyPageProps } from '@/app/_server/page';
import { FoldedRules } from '@/components/histories/folded-rules';
import { studyPath } from '@/components/paths';
import { PresenceSheet } from '@/components/telemetry/presence-sheet';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/empty';
import { ErrorNotice } from '@/components/ui/notice';
import { Card } from '@/components/ui/page';
import { deploymentsOf } from '@/lib/catalogue/telemetry/deployments';
import { tagStates } from '@/lib/catalogue/telemetry/states';
import { naturalOrder } from '@/lib/collections';
import { selectHistories } from '../../histories/selected';
import { Frame } from '../frame';

export const metadata = { title: 'Presence' };

export default async function PresencePage(props: StudyPageProps) {
  const { member, studyId, query } = await openPage(props);
  const codes = (await deploymentsOf(studyId)).flatMap(({ individual }) => individual?.code ?? []);
  if (codes.length === 0) {
    return (
      <Frame member={member} title="Presence">
        <Empty
          title="No tag is on an animal yet"
          action={<ButtonLink href={studyPath(studyId, 'telemetry', 'tags')}>Put tags on animals</ButtonLink>}
        >
          This page says of each tagged animal whether it was here or away on each occasion.
        </Empty>
      </Frame>
    );
  }
  const { rules, histories, error, ...choices } = await selectHistories(member, query);
  return (
    <Frame member={member} title="Presence">
      <FoldedRules rules={rules} {...choices} />
      <ErrorNotice error={error} />
      {rules && histories && (
        <Card>
          <PresenceSheet
            tagged={[...new Set(codes)].sort(naturalOrder)}
            states={await tagStates(studyId, rules.occasion, histories.occasions, rules)}
            histories={histories}
          />
        </Card>
      )}
    </Frame>
  );
}
