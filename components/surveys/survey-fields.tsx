import type { SurveyValues } from '@/lib/catalogue/fields';
import { SURVEY_FIELDS } from '@/lib/fields/survey';
import { FormFields } from '../ui/form-fields';

export function SurveyFields({ survey }: { survey: Partial<SurveyValues> }) {
  return (
    <div className="grid grid-cols-2 gap-3 md:grid-cols-4">
      <FormFields table={SURVEY_FIELDS} values={survey} />
    </div>
  );
}
