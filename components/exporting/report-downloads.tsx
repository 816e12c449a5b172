import type { Reportable } from '@/lib/analysis/report/choices';
import { describeGrid, PUBLIC_GRID } from '@/lib/formats/coarsening';
import { spellMoment } from '@/lib/wording';
import { Badge } from '../ui/badge';
import { Select } from '../ui/field';
import { COARSENED, DETAILS } from './coarsened';
import { Download, Downloads } from './download';

interface Props {
  studyId: string;
  timeZone: string;
  analyses: Reportable[];
  isOwner: boolean;
}

function OwnersChoices() {
  return (
    <>
      <Select
        label="Positions"
        name="positions"
        defaultValue={PUBLIC_GRID}
        options={[...COARSENED, ['exact', 'Exact']]}
        hint="A spatial model’s map and grid come only with exact positions."
      />
      <Select
        label="Site names"
        name="details"
        hint="Otherwise they are Site 1, Site 2 and so on."
        options={DETAILS}
      />
    </>
  );
}

export function ReportDownloads({ studyId, timeZone, analyses, isOwner }: Props) {
  const base = `/api/studies/${studyId}/report`;
  const fields = (
    <>
      <fieldset className="col-span-full mb-2 grid gap-2">
        <legend className="mb-2 font-medium">A chapter for each of</legend>
        {analyses.map(({ id, title, createdAt, models, data, isReplaced }) => (
          <label key={id} className="flex items-start gap-2 wrap-anywhere">
            <input type="checkbox" name="analyses" value={id} defaultChecked={!isReplaced} className="mt-1" />
            <span>
              <span className="font-medium">{title}</span>{' '}
              {isReplaced && <Badge>Run again since, so not ticked</Badge>}
              <span className="block">
                {spellMoment(createdAt, timeZone)} · {models}
              </span>
              <span className="text-soft block text-xs">{data}</span>
            </span>
          </label>
        ))}
      </fieldset>
      {isOwner ? (
        <OwnersChoices />
      ) : (
        <p className="text-soft col-span-full">
          Positions are coarsened to {describeGrid(PUBLIC_GRID)}, and sites go by numbers. The study’s owner
          can choose otherwise.
        </p>
      )}
    </>
  );
  return (
    <Downloads fields={fields}>
      <Download title="Report with its data" kind=".zip" path={`${base}/zip`}>
        For a journal’s supplement: the report, the frozen inputs, every table and figure as a file, and the
        commands that give each estimate and test again.
      </Download>
      <Download title="Report alone" kind=".html" path={`${base}/html`}>
        One file that opens in any browser without a connection, and prints to PDF.
      </Download>
    </Downloads>
  );
}
