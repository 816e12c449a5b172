import { notFound } from 'next/navigation';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { EncounterTable } from '@/components/encounters/encounter-table';
import { SEX_NAMES } from '@/components/encounters/facts';
import { FinPane } from '@/components/fins/fin-pane';
import { Figures, type Figure } from '@/components/ui/figures';
import { Page } from '@/components/ui/page';
import { findIndividual, type IndividualView } from '@/lib/catalogue/individuals';
import { presetOf } from '@/lib/catalogue/presets';
import { count, spellDate } from '@/lib/wording';

export const metadata = { title: 'Individual' };

function figuresOf({ encounters, sex, length }: IndividualView): Figure[] {
  const dates = new Set([encounters.at(-1), encounters.at(0)].flatMap((encounter) => encounter?.date ?? []));
  const spread = length && length.estimates > 1 ? `, from ${length.lowest} to ${length.highest} m` : '';
  return [
    { label: 'Encounters', value: encounters.length, note: [...dates].map(spellDate).join(' to ') },
    {
      label: 'Sex',
      value: sex ? SEX_NAMES[sex] : 'unknown',
      note: sex === 'conflict' && 'Check for a wrong match.',
    },
    {
      label: 'Length',
      value: length ? `${length.mean.toFixed(1)} m` : 'unknown',
      note: length && `${count(length.estimates, 'estimate')} in ${length.season}${spread}`,
    },
  ];
}

export default async function IndividualPage(props: StudyPageProps) {
  const { member, studyId, id } = await openPage(props);
  const individual = (await findIndividual(member.study, { id })) ?? notFound();
  const { code, formerCodes, portrait, maturity, encounters } = individual;
  const stage = presetOf(member.study).maturity
    ? [{ label: 'Maturity', value: maturity ?? 'unknown', note: 'From length and sex' }]
    : [];
  return (
    <Page title={code} lead={formerCodes.length > 0 && `Formerly also ${formerCodes.join(', ')}`}>
      <div className="grid items-start gap-4 md:grid-cols-[3fr_2fr]">
        <FinPane fin={portrait ?? undefined} className="aspect-4/3 max-h-[50vh] w-full" />
        <Figures figures={[...figuresOf(individual), ...stage]} />
      </div>
      <EncounterTable studyId={studyId} encounters={encounters} />
    </Page>
  );
}
