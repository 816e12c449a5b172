import { openPage, type StudyPageProps } from '@/app/_server/page';
import { Invitation } from '@/components/accounts/invitation';
import { RuleFields } from '@/components/histories/rule-fields';
import { RULE_GRID } from '@/components/histories/rules-panel';
import { ActionButton } from '@/components/ui/action-button';
import { Field, Select } from '@/components/ui/field';
import { Form } from '@/components/ui/form';
import { Card, Page } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import { rulesFor, selectionOf } from '@/lib/analysis/selection';
import { INVITATION_DAYS } from '@/lib/catalogue/invitations';
import { listMembers, may } from '@/lib/catalogue/members';
import { presetOf } from '@/lib/catalogue/presets';
import { protocolOf } from '@/lib/catalogue/protocol';
import { removeDemo } from '../actions';
import { inviteColleague, saveSettings } from './actions';
import { studyPath } from '@/components/paths';
import { ButtonLink } from '@/components/ui/button';

export const metadata = { title: 'Settings' };

export default async function SettingsPage(props: StudyPageProps) {
  const { member, studyId } = await openPage(props);
  const { study } = member;
  const isOwner = may(member, 'manage');
  const [lowerShare, upperShare] = protocolOf(study).sizeShares;
  const percent = { type: 'number', min: 1, max: 100, hint: 'Percent of the fin that shows.' };
  const protocol = (
    <fieldset disabled={!isOwner} className={RULE_GRID}>
      <RuleFields selection={selectionOf(rulesFor(study, {}))} />
      <Field label="Size scores 1 from" name="lowerShare" defaultValue={lowerShare} {...percent} />
      <Field label="Size scores 2 from" name="upperShare" defaultValue={upperShare} {...percent} />
      <Select
        label="A match needs"
        name="reviewers"
        defaultValue={protocolOf(study).reviewers}
        options={[
          ['2', 'Two people'],
          ['1', 'One person'],
        ]}
        hint="With one, analyses and exports say so."
      />
      <Field label="Prefix of new IDs" name="idPrefix" defaultValue={study.idPrefix} required />
    </fieldset>
  );
  const remove = isOwner && study.simulation && (
    <ActionButton
      tone="danger"
      action={removeDemo.bind(null, studyId)}
      question="Delete this demo study, with everything that was added to it?"
    >
      Delete the demo study
    </ActionButton>
  );
  return (
    <Page
      title="Settings"
      lead={`${presetOf(study).name} · ${study.timezone}${isOwner ? '' : ' · Only the owner can change these.'}`}
      actions={
        <>
          <ButtonLink href={studyPath(studyId, 'settings', 'vocabulary')}>Vocabulary of marks</ButtonLink>
          {remove}
        </>
      }
    >
      <Card title="Members">
        <Table columns={['Name', 'E-mail', 'Role']}>
          {(await listMembers(studyId)).map(({ name, email, role }) => (
            <tr key={email}>
              <td className="font-medium">{name}</td>
              <td>{email}</td>
              <td className="capitalize">{role}</td>
            </tr>
          ))}
        </Table>
        {isOwner && <Invitation invite={inviteColleague.bind(null, studyId)} days={INVITATION_DAYS} />}
      </Card>
      <Card title="Protocol" lead="A change here changes histories and estimates, never what was observed.">
        {isOwner ? (
          <Form action={saveSettings.bind(null, studyId)} submit="Save protocol">
            {protocol}
          </Form>
        ) : (
          protocol
        )}
      </Card>
    </Page>
  );
}
