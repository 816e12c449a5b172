// The choices made so far in one frame.
import type { FrameView } from '@/lib/catalogue/frames/view';

/** By encounter: a fin, null for "not in the frame", or nothing yet. */
export type Choices = Partial<Record<string, string | null>>;

type Frame = Pick<FrameView, 'animals' | 'fins'>;

export const choicesIn = ({ animals }: Frame): Choices =>
  Object.fromEntries(
    animals.flatMap(({ encounterId, isOpen, finId }) => (isOpen ? [] : [[encounterId, finId]])),
  );

export const undecidedIn = ({ animals }: Frame, choices: Choices): string[] =>
  animals.flatMap(({ encounterId }) => (choices[encounterId] === undefined ? encounterId : []));

/**
 * The last animal takes the last fin, but only in a frame with a sound fin for every animal. In any other, that fin
 * may be a stranger's, or the animal's own may have been missed.
 */
function withLastPair(frame: Frame, choices: Choices): Choices {
  const undecided = undecidedIn(frame, choices);
  const left = frame.fins.filter(({ id }) => !Object.values(choices).includes(id));
  const isOneEach = frame.fins.length === frame.animals.length;
  return isOneEach && undecided.length === 1 && left.length === 1 && left[0].frame && !left[0].doubtful
    ? { ...choices, [undecided[0]]: left[0].id }
    : choices;
}

/** An animal that had this fin is undecided again. */
export function choose(frame: Frame, choices: Choices, encounterId: string, finId: string | null): Choices {
  const others = Object.entries(choices).filter(([, its]) => its === null || its !== finId);
  return withLastPair(frame, { ...Object.fromEntries(others), [encounterId]: finId });
}

/** With the matcher's likely fins for the animals that are undecided. Null if it has none to offer. */
export function suggested(frame: Frame, choices: Choices): Choices | null {
  const offers = frame.animals.flatMap(({ encounterId, likelyFinId }) =>
    likelyFinId && choices[encounterId] === undefined && !Object.values(choices).includes(likelyFinId)
      ? [[encounterId, likelyFinId]]
      : [],
  );
  return offers.length > 0 ? withLastPair(frame, { ...choices, ...Object.fromEntries(offers) }) : null;
}
