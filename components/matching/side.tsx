import Link from 'next/link';
import type { EncounterView } from '@/lib/catalogue/encounter-views';
import type { FinView } from '@/lib/catalogue/fins';
import { factsOf } from '../encounters/facts';
import { FinPane } from '../fins/fin-pane';
import { FinThumbnail } from '../fins/fin-thumbnail';
import { studyPath } from '../paths';
import { useView } from './view-store';

/** One of the two animals in a comparison. */
export interface Subject {
  label: string;
  href: string;
  encounters: EncounterView[];
  /** The photo to begin with. */
  finId?: string;
}

export const finsOf = ({ encounters }: Subject): FinView[] => encounters.flatMap(({ fins }) => fins);

interface Props {
  studyId: string;
  subject: Subject;
  fin: FinView | undefined;
  mirrored?: boolean;
  onChoose: (finId: string) => void;
}

export function Side({ studyId, subject, fin, mirrored, onChoose }: Props) {
  const { traced, whole } = useView();
  const { label, href, encounters } = subject;
  const encounter = encounters.find(({ fins }) => fins.some(({ id }) => id === fin?.id)) ?? encounters.at(0);
  return (
    <section aria-label={label} className="grid min-w-0 grid-cols-1 content-start gap-1.5">
      <p className="truncate">
        <Link href={href} prefetch={false} className="mr-2 font-semibold hover:underline">
          {label}
        </Link>
        <span className="text-soft">{encounter && factsOf(encounter)}</span>
      </p>
      <FinPane fin={fin} traced={traced} whole={whole} mirrored={mirrored} className="h-[max(15rem,42vh)]" />
      <div className="flex items-center gap-3">
        <div className="flex flex-1 gap-1 overflow-x-auto">
          {finsOf(subject).map((other) => (
            <button
              key={other.id}
              type="button"
              aria-pressed={other.id === fin?.id}
              onClick={() => onChoose(other.id)}
              className="aria-pressed:border-accent shrink-0 rounded-md border-2 border-transparent -outline-offset-2"
            >
              <FinThumbnail fin={other} className="h-9" />
            </button>
          ))}
        </div>
        {fin && (
          <Link href={studyPath(studyId, 'traces', fin.id)} prefetch={false} className="link text-xs">
            {fin.trace ? 'Correct the trace' : 'Mark the fin'}
          </Link>
        )}
      </div>
    </section>
  );
}
