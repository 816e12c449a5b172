import { openPage, type StudyPageProps } from '@/app/_server/page';
import { FinGrid } from '@/components/fins/fin-grid';
import { FinThumbnail } from '@/components/fins/fin-thumbnail';
import { studyPath } from '@/components/paths';
import { ActionButton } from '@/components/ui/action-button';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/empty';
import { Page } from '@/components/ui/page';
import { finsSetAside } from '@/lib/catalogue/grouping';
import { putAside } from '../actions';

export const metadata = { title: 'Photos set aside' };

export default async function SetAsidePage(props: StudyPageProps) {
  const { studyId } = await openPage(props);
  const fins = await finsSetAside(studyId);
  return (
    <Page
      title="Photos set aside"
      lead="They are kept, but belong to no encounter."
      actions={<ButtonLink href={studyPath(studyId, 'group')}>Back to grouping</ButtonLink>}
    >
      {fins.length === 0 && (
        <Empty title="Nothing is set aside">While grouping, set aside the photos that show no animal.</Empty>
      )}
      <FinGrid>
        {fins.map((fin) => (
          <li key={fin.id} className="grid grid-cols-1 gap-1">
            <FinThumbnail fin={fin} className="w-full" />
            <span className="truncate">{fin.photo.name}</span>
            <ActionButton action={putAside.bind(null, studyId, false, [fin.id])}>Bring back</ActionButton>
          </li>
        ))}
      </FinGrid>
    </Page>
  );
}
