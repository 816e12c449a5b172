import { attempt } from '@/app/_server/action';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { BasisFields } from '@/components/demography/basis-fields';
import { WithProvenance } from '@/components/exhibits/with-provenance';
import { studyPath, withQuery } from '@/components/paths';
import { LastFilters } from '@/components/ui/last-filters';
import { Page } from '@/components/ui/page';
import { Tabs } from '@/components/ui/tabs';
import { basisOf, offersOf } from '@/lib/analysis/demography/basis';
import { whole } from '@/lib/wording';
import { AllAges } from './all-ages';
import { Transients } from './transients';

export const metadata = { title: 'Demography' };

const VIEWS = [
  { view: undefined, label: 'All ages', View: AllAges },
  { view: 'transients', label: 'Bias from transients', View: Transients },
];

export default async function DemographyPage(props: StudyPageProps) {
  const { member, studyId, query } = await openPage(props);
  const basis = await attempt(() => basisOf(member.study, query));
  const offers = await offersOf(studyId, 'abundance');
  const shown = VIEWS.find(({ view }) => view === query.view) ?? VIEWS[0];
  return (
    <Page
      title="What the estimate leaves out"
      lead="A survey sees some ages better than others, and residents better than visitors. These two tools, after Burgess et al. (2014), show what that does to its number."
    >
      <LastFilters />
      <Tabs
        tabs={VIEWS.map(({ view, label }) => ({
          label,
          href: withQuery(studyPath(studyId, 'demography'), { ...query, view }),
          current: view === shown.view,
        }))}
      />
      <WithProvenance member={member} warnings={'value' in basis ? basis.value.warnings : []}>
        <shown.View {...{ studyId, query, basis }}>
          <BasisFields
            query={query}
            analyses={offers.map(({ analysisId, title, row }) => [
              analysisId,
              `${title}: ${whole(row.estimate)}${row.occasion ? ` on occasion ${row.occasion}` : ''}`,
            ])}
          />
        </shown.View>
      </WithProvenance>
    </Page>
  );
}
