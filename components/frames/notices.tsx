import type { SharedFrame } from '@/lib/catalogue/frames/claims';
import { count } from '@/lib/wording';
import { framePath } from '../paths';
import { ButtonLink } from '../ui/button';
import { Link } from '../ui/link';
import { Notice } from '../ui/notice';

export function UnsettledFrames({ href, children }: { href: string; children: string }) {
  return (
    <Notice tone="caution" action={<ButtonLink href={href}>Say which fin</ButtonLink>}>
      {children}
    </Notice>
  );
}

/** On an encounter's pages. The settled ones are listed only with its photos. */
export function FramesOfEncounter({
  studyId,
  frames,
  withSettled,
}: {
  studyId: string;
  frames: SharedFrame[];
  withSettled: boolean;
}) {
  const [open, settled] = [frames.filter(({ isOpen }) => isOpen), frames.filter(({ isOpen }) => !isOpen)];
  return (
    <>
      {open.length > 0 && (
        <UnsettledFrames href={framePath(studyId, open[0].id)}>
          {`It is not yet known which fin is this animal’s in ${open.length === 1 ? open[0].name : count(open.length, 'photo')}.`}
        </UnsettledFrames>
      )}
      {withSettled && settled.length > 0 && (
        <p className="text-soft flex flex-wrap gap-x-3">
          Change which fin is whose:
          {settled.map(({ id, name }) => (
            <Link key={id} href={framePath(studyId, id)} className="link wrap-anywhere">
              {name}
            </Link>
          ))}
        </p>
      )}
    </>
  );
}
