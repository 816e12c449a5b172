import type { Animal } from '../identity/animal';
import type { MatchStrength } from './calibration';
import type { GalleryEntry } from './gallery';

/** An individual that a reviewer is shown once more before an animal is confirmed as new. */
export interface Lookalike {
  animal: Animal;
  label: string;
  reason: 'resembles' | 'other-side' | 'arrived';
}

type Pictured = Pick<GalleryEntry, 'encounters'>;

const sidesOf = ({ encounters }: Pictured): string[] => encounters.flatMap(({ sides }) => sides);

/** The left and right of one fin are what a sorting most often fails to join, so a low score clears nobody here. */
function mayBeOtherSide(one: Pictured, other: Pictured): boolean {
  const isInGroup = one.encounters.some(
    ({ groupId }) => groupId && other.encounters.some((encounter) => encounter.groupId === groupId),
  );
  if (!isInGroup) return false;
  const [own, theirs] = [sidesOf(one), sidesOf(other)];
  return own.length > 0 && theirs.length > 0 && !own.some((side) => theirs.includes(side));
}

/** `other` shares no frame with `subject`. An animal without an ID is none: it meets this one at its own review. */
export function reasonToShow(
  subject: Pictured,
  other: GalleryEntry,
  strength: MatchStrength | undefined,
): Lookalike['reason'] | null {
  if (other.animal.kind !== 'individual') return null;
  if (strength === 'likely') return 'resembles';
  return mayBeOtherSide(subject, other) ? 'other-side' : null;
}
