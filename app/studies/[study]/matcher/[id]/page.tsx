import { notFound, redirect } from 'next/navigation';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { Comparison } from '@/components/matching/comparison';
import { encounterSubject, individualSubject } from '@/components/matching/subjects';
import { studyPath } from '@/components/paths';
import { ActionButton } from '@/components/ui/action-button';
import { ButtonLink } from '@/components/ui/button';
import { Page } from '@/components/ui/page';
import { findIndividual, type IndividualView } from '@/lib/catalogue/individuals';
import { closestFins } from '@/lib/catalogue/matching/candidates';
import { openSuspicions } from '@/lib/catalogue/matching/suspicions';
import { dismiss, proposeCorrection } from '../actions';

export const metadata = { title: 'Matcher check' };

const firstSeen = ({ encounters }: IndividualView): string => encounters.at(-1)?.date ?? '';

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

  // The ID that has been in use longer is the one that stays.
  const [older, newer] = [individual, lookalike ?? notFound()].sort((a, b) =>
    firstSeen(a).localeCompare(firstSeen(b)),
  );
  const closest = await closestFins(studyId, newer.id, older.id);
  const encounterId = closest?.queryFin.encounterId ?? newer.encounters[0].id;
  return (
    <Page
      wide
      title={`Are ${newer.code} and ${older.code} one animal?`}
      lead={`If a second person confirms it, they become ${older.code}.`}
    >
      <Comparison
        studyId={studyId}
        left={individualSubject(studyId, newer, closest?.queryFin.id)}
        right={individualSubject(studyId, older, closest?.fin.id)}
      >
        {dismissal('They are two animals')}
        <ActionButton
          hotkey="P"
          action={proposeCorrection.bind(null, studyId, encounterId, newer.id, {
            kind: 'merge',
            id: older.id,
          })}
        >
          Propose: one animal
        </ActionButton>
      </Comparison>
    </Page>
  );
}
