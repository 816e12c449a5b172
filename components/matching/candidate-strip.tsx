import type { Candidate } from '@/lib/catalogue/matching/candidates';
import { useKeys } from '../ui/use-keys';
import { CandidateCard } from './candidate-card';

interface Props {
  candidates: Candidate[];
  chosen: Candidate | undefined;
  blind?: boolean;
  onChoose: (candidate: Candidate) => void;
}

export function CandidateStrip({ candidates, chosen, blind, onChoose }: Props) {
  const step = (by: number) => () => {
    const next = chosen && candidates[candidates.indexOf(chosen) + by];
    if (next) onChoose(next);
  };
  useKeys({ ArrowLeft: step(-1), ArrowRight: step(1) });
  return (
    <ol aria-label="Candidates" className="grid grid-cols-[repeat(auto-fill,minmax(7rem,1fr))] gap-1.5">
      {candidates.map((candidate) => (
        <li key={candidate.animal.id}>
          <button
            type="button"
            aria-pressed={candidate === chosen}
            onClick={() => onChoose(candidate)}
            className="border-line bg-card aria-pressed:border-accent aria-pressed:ring-accent grid h-full w-full grid-cols-1 content-start gap-0.5 rounded-md border p-1.5 text-left aria-pressed:ring-1"
          >
            <CandidateCard candidate={candidate} blind={blind} />
          </button>
        </li>
      ))}
    </ol>
  );
}
