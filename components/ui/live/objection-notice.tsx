import type { Objection } from '@/lib/catalogue/objections';
import { Button } from '../button';
import { Notice } from '../notice';
import type { FieldDescription } from './controls';

interface Props {
  objection: Objection;
  /** Of its first field. */
  description: FieldDescription | undefined;
  mine: string;
  keep: () => void;
  /** Saves a text over the other person's. */
  overwrite: (text: string, theirs: string) => void;
  drop: () => void;
}

export function ObjectionNotice({ objection, description, mine, keep, overwrite, drop }: Props) {
  if (objection.kind !== 'changed') {
    const isQuery = objection.kind === 'queried';
    const answers = (
      <div className="flex flex-wrap gap-2">
        {isQuery && <Button onClick={keep}>It is right: keep it</Button>}
        <Button onClick={drop}>Put back what was there</Button>
      </div>
    );
    return (
      <Notice tone={isQuery ? 'caution' : 'danger'} urgent action={answers}>
        <strong className="font-medium">Not saved{isQuery && ' yet'}.</strong> {objection.message}
      </Notice>
    );
  }
  const { theirs, message } = objection;
  const joint = theirs && mine && description?.joint;
  const answers = (
    <div className="flex flex-wrap gap-2">
      {joint && (
        <Button tone="primary" onClick={() => overwrite(theirs + joint + mine, theirs)}>
          Keep both
        </Button>
      )}
      <Button onClick={() => overwrite(mine, theirs)}>Keep mine</Button>
      <Button onClick={drop}>Keep theirs</Button>
    </div>
  );
  return (
    <Notice tone="caution" urgent action={answers}>
      <strong className="font-medium">{description?.label}: yours is not saved yet.</strong> {message}{' '}
      {theirs ? 'It now reads:' : 'It is now empty.'}
      {theirs && (
        <blockquote className="border-caution mt-1 border-l-2 pl-2 whitespace-pre-wrap">
          {description?.options[theirs] ?? theirs}
        </blockquote>
      )}
    </Notice>
  );
}
