import type { TrialResult } from '@/lib/catalogue/trials/results';
import type { ErrorCount, RatingAgreement } from '@/lib/catalogue/trials/scoring';
import { shareInterval, shareText } from '../self-check/share';
import { Card } from '../ui/page';
import { Table } from '../ui/table';

function Share({ errors, pairs }: ErrorCount) {
  return (
    <td>
      {errors} of {pairs}{' '}
      <span className="text-soft">
        ({shareText(errors, pairs)}; {shareInterval(errors, pairs)})
      </span>
    </td>
  );
}

function AgreementRow({ name, agreement }: { name: string; agreement: RatingAgreement | null }) {
  const alpha = agreement?.alpha;
  return (
    <tr>
      <th scope="row">{name}</th>
      {agreement ? (
        <Share errors={agreement.same} pairs={agreement.pairs} />
      ) : (
        <td className="text-soft">Needs two people’s ratings of the same photos</td>
      )}
      <td>
        {alpha ? (
          <>
            {alpha.value.toFixed(2)}{' '}
            <span className="text-soft">
              ({alpha.lower.toFixed(2)} to {alpha.upper.toFixed(2)})
            </span>
          </>
        ) : (
          '–'
        )}
      </td>
    </tr>
  );
}

export function TrialReport({ result: { people, software, quality, grades } }: { result: TrialResult }) {
  return (
    <>
      <Card
        title="Matching errors"
        lead="A false match lowers an estimate, and a missed one inflates it. Counted over pairs of photos, with 95% intervals. Pairs share photos, so the true uncertainty is somewhat wider."
      >
        <Table columns={['Who', 'False matches', 'Missed matches']}>
          {[...people, { id: '', name: 'The matcher alone, where it says “likely”', errors: software }].map(
            ({ id, name, errors }) => (
              <tr key={id}>
                <th scope="row">{name}</th>
                <Share {...errors.falseMatches} />
                <Share {...errors.missedMatches} />
              </tr>
            ),
          )}
        </Table>
      </Card>
      <Card
        title="Agreement between people"
        lead="Krippendorff’s α allows for chance and for near misses: 1 is full agreement, 0 no better than chance, and 0.8 is commonly asked for."
      >
        <Table columns={['On', 'Exactly the same', 'α']}>
          <AgreementRow name="Quality scores" agreement={quality} />
          <AgreementRow name="Grades" agreement={grades} />
        </Table>
      </Card>
    </>
  );
}
