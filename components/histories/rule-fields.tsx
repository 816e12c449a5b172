import type { Selection } from '@/lib/analysis/selection';
import { MAX_QUALITY, RECOGNISABLE_GRADES } from '@/lib/histories/sighting';
import { Field, Select } from '../ui/field';
import { OccasionField } from './occasion-field';

export const COUNT_OR_OMIT = { count: 'Count them', omit: 'Leave them out' };

const THRESHOLDS = Array.from(
  { length: MAX_QUALITY + 1 },
  (_, score) =>
    [String(score), score === 0 ? 'Any, even unscored' : `At least ${score} of ${MAX_QUALITY}`] as const,
);

/** The rules that a study's protocol sets, and from which a single view may depart. */
export function RuleFields({ selection }: { selection: Required<Selection> }) {
  return (
    <>
      <OccasionField rule={selection.occasion} />
      <Select
        label="Best photo’s quality"
        name="minQuality"
        defaultValue={selection.minQuality}
        options={THRESHOLDS}
      />
      <fieldset>
        <legend className="mb-1 font-medium">Grades</legend>
        {/* Keeps the name in the address when no box is ticked. */}
        <input type="hidden" name="grades" value="" />
        <div className="flex min-h-9 items-center gap-3">
          {RECOGNISABLE_GRADES.map((grade) => (
            <label key={grade} className="flex items-center gap-1">
              <input
                type="checkbox"
                name="grades"
                value={grade}
                defaultChecked={selection.grades.includes(grade)}
              />
              {grade}
            </label>
          ))}
        </div>
      </fieldset>
      <Select
        label="Ungraded encounters"
        name="ungraded"
        defaultValue={selection.ungraded}
        options={COUNT_OR_OMIT}
      />
      <Field
        label="Body features needed"
        name="minFeatures"
        type="number"
        min={0}
        max={9}
        defaultValue={selection.minFeatures}
      />
      <Field
        label="Duplicate within (hours)"
        name="duplicateHours"
        type="number"
        min={0}
        max={48}
        step="any"
        defaultValue={selection.duplicateHours}
      />
    </>
  );
}
