import type { SurveyChoice } from '@/lib/catalogue/surveys/moving/views';
import { Select } from '../ui/field';
import { surveyLabel } from './wording';

interface Props {
  surveys: SurveyChoice[];
  /** Empty until one is chosen. */
  chosenId: string;
  onChoose: (id: string) => void;
}

export function SurveySelect({ surveys, chosenId, onChoose }: Props) {
  const prompt = surveys.length > 0 ? 'Choose a survey' : 'There is no other: create it first';
  return (
    <Select
      label="To the survey of"
      className="w-72 max-w-full"
      options={[['', prompt], ...surveys.map((survey) => [survey.id, surveyLabel(survey)] as const)]}
      value={chosenId}
      onChange={({ target }) => onChoose(target.value)}
    />
  );
}
