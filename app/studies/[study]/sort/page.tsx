import { openPage, wholeNumber, type StudyPageProps } from '@/app/_server/page';
import { SortingDesk } from '@/components/sorting/sorting-desk';
import { studyPath, withQuery } from '@/components/paths';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/empty';
import { FilterForm } from '@/components/ui/filter-form';
import { Page } from '@/components/ui/page';
import { Tabs } from '@/components/ui/tabs';
import { suggestEncounters, type SortingSheet } from '@/lib/catalogue/encounters/sorting';
import { DEFAULT_GAP_MINUTES } from '@/lib/histories/bursts';
import { spellDate } from '@/lib/wording';
import { acceptRows, binUnsorted } from './actions';

export const metadata = { title: 'Sort' };

const keyOf = ({ survey }: SortingSheet): string => survey?.id ?? 'none';

export default async function SortPage(props: StudyPageProps) {
  const { studyId, query } = await openPage(props);
  const gap = wholeNumber(query.gap, DEFAULT_GAP_MINUTES);
  const sheets = await suggestEncounters(studyId, gap);
  const sheet = sheets.find((one) => keyOf(one) === query.survey) ?? sheets.at(0);
  const tabs = sheets.map((one) => ({
    label: one.survey ? [spellDate(one.survey.date), ...one.survey.sites].join(', ') : 'Without a survey',
    href: withQuery('', { survey: keyOf(one), gap }),
    current: one === sheet,
    count: one.suggestions.flat().length,
  }));
  const actions = sheet && (
    <FilterForm>
      <input type="hidden" name="survey" value={keyOf(sheet)} />
      <label className="flex items-center gap-2 whitespace-nowrap">
        Split at pauses over
        <input type="number" name="gap" min={1} defaultValue={gap} className="control w-16" /> minutes
      </label>
    </FilterForm>
  );
  return (
    <Page
      title="Sort into encounters"
      lead="Suggested by time. Check that each row shows one animal."
      actions={actions}
    >
      {sheet ? (
        <>
          <Tabs tabs={tabs} />
          <SortingDesk
            key={`${keyOf(sheet)} ${gap}`}
            sheet={sheet}
            sheetId={sheet.survey?.id ?? studyId}
            create={acceptRows.bind(null, studyId)}
            setAside={binUnsorted.bind(null, studyId)}
          />
        </>
      ) : (
        <Empty
          title="No photo waits to be sorted"
          action={
            <ButtonLink tone="primary" href={studyPath(studyId, 'encounters')}>
              Grade and match
            </ButtonLink>
          }
        >
          Next, each encounter gets a grade and an identity.
        </Empty>
      )}
    </Page>
  );
}
