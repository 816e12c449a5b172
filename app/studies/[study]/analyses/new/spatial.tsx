import type { ReactNode } from 'react';
import { attempt } from '@/app/_server/action';
import { studyPath, withQuery } from '@/components/paths';
import { DataFigures } from '@/components/spatial/data-figures';
import { ModelForm } from '@/components/spatial/model-form';
import { ButtonLink } from '@/components/ui/button';
import { Notice, Warnings } from '@/components/ui/notice';
import { Card } from '@/components/ui/page';
import { typedTitle } from '@/lib/analysis/design/description';
import { listAnalyses } from '@/lib/analysis/list';
import type { Selection } from '@/lib/analysis/selection';
import { prepareSpace } from '@/lib/analysis/spatial/prepare';
import type { HistoryRules } from '@/lib/histories/rules';
import type { Study } from '@/lib/platform/database/generated/client';
import { startSpatial } from '../actions';

interface Props {
  study: Study;
  rules: HistoryRules | null;
  selection: Selection;
  /** The fit whose title the new one starts from. */
  basisId?: string;
  /** They choose the data. */
  children: ReactNode;
}

export async function SpatialSteps({ study, rules, selection, basisId, children }: Props) {
  const prepared = rules && (await attempt(() => prepareSpace(study, rules)));
  const space = prepared && 'value' in prepared ? prepared.value : null;
  const toMap = (
    <ButtonLink href={withQuery(studyPath(study.id, 'space'), selection)}>Map and effort</ButtonLink>
  );
  const fits = basisId ? await listAnalyses(study.id, ['spatial']) : [];
  const basis = fits.find(({ id }) => id === basisId);
  const varies = (factor: string): boolean => new Set(space?.data.factors[factor]).size > 1;
  return (
    <>
      <Card
        title="1. The data"
        lead="A spatial model needs GPS tracks, and animals that were met in two places within one occasion. An occasion should hold several trips, yet be short enough for few animals to come or go: a month often is."
        actions={space && toMap}
      >
        {children}
        {prepared && 'error' in prepared && (
          <Notice tone="caution" action={toMap}>
            {prepared.error}
          </Notice>
        )}
        {space && <DataFigures data={space.data} />}
        {space && <Warnings warnings={space.warnings} />}
      </Card>
      {space && space.data.captures.length > 0 && (
        <ModelForm
          primaries={space.data.primaries}
          factors={['month', 'year'].filter(varies)}
          title={basis && typedTitle(basis.title)}
          hasTelemetry={space.data.telemetry.length > 0}
          action={startSpatial.bind(null, study.id, selection)}
        />
      )}
    </>
  );
}
