import type { Moved } from '@/lib/catalogue/surveys/moving/move';
import { ButtonLink } from '../ui/button';
import { Notice } from '../ui/notice';
import { spellMoved } from './wording';

export function MovedNotice({ moved, surveyPath }: { moved: Moved; surveyPath?: string }) {
  return (
    <Notice
      status
      tone={moved.withOwnDate > 0 ? 'caution' : 'info'}
      action={surveyPath && <ButtonLink href={surveyPath}>Open that survey</ButtonLink>}
    >
      {spellMoved(moved)}
    </Notice>
  );
}
