import { NewToken } from '@/components/accounts/new-token';
import { ActionButton } from '@/components/ui/action-button';
import { Card } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import { listTokens } from '@/lib/catalogue/access/api-tokens';
import { may, type Member } from '@/lib/catalogue/access/members';
import { spellDay } from '@/lib/wording';
import { endToken, makeToken } from './actions';

export async function Tokens({ member }: { member: Member }) {
  const { studyId, study, role } = member;
  const tokens = await listTokens(member);
  return (
    <Card
      title={`API tokens for ${study.name}`}
      lead={`With a token, an R or Python script acts as you in this study, and sees what you see as its ${role}.`}
    >
      {tokens.length > 0 && (
        <Table columns={['Name', 'Access', 'Expires', 'Last used', 'Action']}>
          {tokens.map(({ id, name, mayUpload, expiresAt, lastUsedAt }) => (
            <tr key={id}>
              <td className="font-medium wrap-anywhere">{name}</td>
              <td>{mayUpload ? 'Read and upload' : 'Read'}</td>
              <td>{spellDay(expiresAt, study.timezone)}</td>
              <td>{lastUsedAt ? spellDay(lastUsedAt, study.timezone) : 'Never'}</td>
              <td className="py-1!">
                <ActionButton
                  tone="danger"
                  aria-label={`Revoke ${name}`}
                  action={endToken.bind(null, studyId, id)}
                >
                  Revoke
                </ActionButton>
              </td>
            </tr>
          ))}
        </Table>
      )}
      <NewToken create={makeToken.bind(null, studyId)} mayUpload={may(member, 'upload')} />
    </Card>
  );
}
