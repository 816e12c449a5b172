import { notFound, redirect } from 'next/navigation';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { Comparison } from '@/components/comparing/comparison';
import { encounterSubject, individualSubject } from '@/components/comparing/subjects';
import { studyPath } from '@/components/paths';
import { ActionButton } from '@/components/ui/action-button';
import { ButtonLink } from '@/components/ui/button';
import { Page } from '@/components/ui/page';
import { findIndividual } from '@/lib/catalogue/individuals/individuals';
import { openSuspicions } from '@/lib/catalogue/matching/suspicions';
import { MergeDesk } from '../../catalogue/merge-desk';
import { dismiss } from '../actions';

export const metadata = { title: 'Matcher check' };

export default async function SuspicionPage(props: StudyPageProps) {
  const { member, studyId, id } = await openPage(props);
  const suspicion =
    (await openSuspicions(studyId)).find((one) => one.id === id) ?? redirect(studyPath(studyId, 'matcher'));
  const individual = (await findIndividual(member.study, { id: suspicion.individualId })) ?? notFound();
  const lookalike = suspicion.lookalikeId
    ? await findIndividual(member.study, { id: suspicion.lookalikeId })
    : null;
  const dismissal = (label: string) => (
    <ActionButton hotkey="X" action={dismiss.bind(null, studyId, id)}>
      {label}
    </ActionButton>
  );

  const misfit = individual.encounters.find((encounter) => encounter.id === suspicion.encounterId);
  if (misfit) {
    const rest = {
      ...individual,
      encounters: individual.encounters.filter((encounter) => encounter !== misfit),
    };
    return (
      <Page
        wide
        title={`Is encounter ${misfit.number} really ${individual.code}?`}
        lead="Another individual fits it better. A poor photo or a wrong trace can cause that too."
      >
        <Comparison
          studyId={studyId}
          left={encounterSubject(studyId, misfit)}
          right={individualSubject(studyId, rest)}
        >
          {dismissal(`It is ${individual.code}`)}
          <ButtonLink hotkey="P" href={`${studyPath(studyId, 'encounters', misfit.id)}?rematch=1`}>
            Compare with {lookalike ? `${lookalike.code} and others` : 'other candidates'}
          </ButtonLink>
        </Comparison>
      </Page>
    );
  }

  return (
    <MergeDesk studyId={studyId} pair={[individual, lookalike ?? notFound()]}>
      {dismissal('They are two animals')}
    </MergeDesk>
  );
}
