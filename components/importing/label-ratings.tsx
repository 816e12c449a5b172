'use client';

import { fateOfRejected, type LabelChoice, type LabelOffer } from '@/lib/formats/labels/choice';
import { count } from '@/lib/wording';
import { ActionButton } from '../ui/action-button';
import { Select } from '../ui/field';
import { Form } from '../ui/form';
import { Choice, type Answering } from './controls';

type Props = Pick<Answering, 'answer'> & { offer: LabelOffer };

const STARS = [1, 2, 3, 4, 5];

function Stars({ offer: { stars, totals, used }, answer }: Props) {
  const isInUse = used.stars?.some((total) => total !== null) ?? false;
  // Five stars are the best total, and each star less the next.
  const shown = isInUse
    ? (used.stars ?? [])
    : STARS.map((star) => totals[Math.min(5 - star, totals.length - 1)]);
  const save = (fields: Partial<Record<string, string>>) =>
    answer({ labels: { stars: STARS.map((star) => (fields[star] ? Number(fields[star]) : null)) } });
  return (
    <details>
      <summary className="font-medium">Stars as photo quality: {isInUse ? 'in use' : 'not in use'}</summary>
      <div className="mt-2 grid justify-items-start gap-3">
        <p className="text-soft max-w-3xl">
          An encounter takes the total of its best photo, which decides whether it counts in estimates. Use
          this only if your stars rate the photo, and not how distinctive the animal is.
        </p>
        <Form key={shown.join()} submit="Use these totals" action={save}>
          <div className="flex flex-wrap gap-4">
            {STARS.toReversed().map((star) => (
              <Select
                key={star}
                name={String(star)}
                label={count(star, 'star')}
                hint={count(stars[star - 1], 'photo')}
                defaultValue={shown[star - 1] ?? ''}
                options={[
                  ['', 'Not scored'],
                  ...totals.map((total, at) => [`${total}`, at ? `${total}` : `${total}, the best`] as const),
                ]}
              />
            ))}
          </div>
        </Form>
        {isInUse && <ActionButton action={() => save({})}>Stop using stars</ActionButton>}
      </div>
    </details>
  );
}

export function LabelRatings({ offer, answer }: Props) {
  return (
    <>
      {offer.stars.some(Boolean) && <Stars {...{ offer, answer }} />}
      {offer.rejected > 0 && (
        <Choice<LabelChoice['rejected']>
          legend={`${count(offer.rejected, 'photo')} marked as rejected`}
          options={[
            ['unidentified', 'Import without an ID'],
            ['leave-out', 'Leave out'],
            ['keep', 'Import like any other'],
          ]}
          value={fateOfRejected(offer.used)}
          choose={(rejected) => answer({ labels: { rejected } })}
        />
      )}
    </>
  );
}
