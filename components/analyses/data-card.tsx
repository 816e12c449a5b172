import type { Analysis } from '@/lib/analysis/views';
import { selectionOf } from '@/lib/analysis/selection';
import { describeRules } from '@/lib/histories/rules-text';
import { studyPath, withQuery } from '../paths';
import { ButtonLink } from '../ui/button';
import { Card } from '../ui/page';

export function DataCard({ analysis }: { analysis: Analysis<'capture-recapture'> }) {
  const { id, studyId, input, seed } = analysis;
  const download = (format: string): string => `/api/studies/${studyId}/analyses/${id}/${format}`;
  return (
    <Card
      title="Data"
      lead={`Frozen when the analysis began. With its seed, ${seed}, they give the same numbers at every run.`}
    >
      <p className="wrap-anywhere">
        {input.kind === 'file' ? `The file ${input.name}.` : describeRules(input.rules)}
      </p>
      <div className="flex flex-wrap gap-2">
        {input.kind === 'catalogue' && (
          <>
            <ButtonLink download href={download('inp')}>
              Frozen histories for MARK (.inp)
            </ButtonLink>
            <ButtonLink href={withQuery(studyPath(studyId, 'histories'), selectionOf(input.rules))}>
              Today’s histories and photos
            </ButtonLink>
          </>
        )}
        <ButtonLink download href={download('json')}>
          Every fit (.json)
        </ButtonLink>
      </div>
    </Card>
  );
}
