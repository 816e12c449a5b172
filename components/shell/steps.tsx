'use client';

import { ChevronRight } from 'lucide-react';
import type { Workload } from '@/lib/catalogue/study/workload';
import { count } from '@/lib/wording';
import { studyPath } from '../paths';
import { Badge } from '../ui/badge';
import { Link } from '../ui/link';
import { useWaiting } from './workload';

interface Step {
  path: string;
  title: string;
  about: string;
  waiting?: [keyof Workload, noun: string];
  /** It is listed only while work waits there. */
  isRare?: true;
}

const STEPS: Step[] = [
  {
    path: 'frames',
    title: 'Say which fin is whose',
    about: 'Where an import names several animals in one photo.',
    waiting: ['frames', 'frame'],
    isRare: true,
  },
  {
    path: 'sort',
    title: 'Sort into encounters',
    about: 'One animal at one time and place.',
    waiting: ['sort', 'photo'],
  },
  {
    path: 'quality',
    title: 'Score quality',
    about: 'The best photo of each side of an encounter.',
    waiting: ['score', 'photo'],
  },
  {
    path: 'traces',
    title: 'Check doubtful traces',
    about: 'Where the tracer is unsure of the fin.',
    waiting: ['doubtful', 'trace'],
  },
  {
    path: 'encounters',
    title: 'Grade and match',
    about: 'Compare with ranked candidates, and propose who it is.',
    waiting: ['match', 'encounter'],
  },
  {
    path: 'review',
    title: 'Review',
    about: 'Confirm or reject what a colleague proposed.',
    waiting: ['review', 'proposal'],
  },
  {
    path: 'review?show=discussion',
    title: 'Discuss',
    about: 'Where you and a colleague disagree.',
    waiting: ['discuss', 'proposal'],
  },
  {
    path: 'trials',
    title: 'Take a blind trial',
    about: 'It measures how often a match is wrong or missed.',
    waiting: ['trials', 'trial'],
  },
  {
    path: 'analyses/quick',
    title: 'Estimate',
    about: 'From the confirmed matches to the size of the population.',
  },
  { path: 'report', title: 'Report', about: 'Methods, results and their data, for a journal.' },
];

export function Steps({ studyId }: { studyId: string }) {
  const waitingAt = useWaiting();
  const steps = STEPS.filter(({ isRare, waiting }) => !isRare || waitingAt(waiting?.[0]) > 0);
  return (
    <ol className="border-line bg-card divide-line divide-y overflow-hidden rounded-lg border">
      {steps.map(({ path, title, about, waiting }, index) => (
        <li key={path}>
          <Link
            href={studyPath(studyId, path)}
            className="hover:bg-sunk flex items-center gap-4 px-4 py-3 -outline-offset-2"
          >
            <span className="text-soft tabular-nums">{index + 1}</span>
            <span className="mr-auto">
              <span className="block font-medium">{title}</span>
              <span className="text-soft">{about}</span>
            </span>
            {waiting && waitingAt(waiting[0]) > 0 && (
              <Badge tone="accent">{count(waitingAt(waiting[0]), waiting[1])} waiting</Badge>
            )}
            <ChevronRight className="text-soft size-4 shrink-0" />
          </Link>
        </li>
      ))}
    </ol>
  );
}
