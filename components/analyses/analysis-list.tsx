import { Suspense, type ReactNode } from 'react';
import type { ListedAnalysis } from '@/lib/analysis/list';
import type { Heading } from '@/lib/analysis/views';
import { describeRules } from '@/lib/histories/rules-text';
import { spellMoment } from '@/lib/wording';
import { studyPath } from '../paths';
import { Badge } from '../ui/badge';
import { KeepFresh } from '../ui/keep-fresh';
import { Link } from '../ui/link';

/** "POPAN, 2 models: p(., t) · 3 Oct 2021, 14:05 · its author". */
export function bylineOf({ createdAt, author }: Heading, about: (string | null)[], timeZone: string): string {
  return [...about, spellMoment(createdAt, timeZone), author].filter(Boolean).join(' · ');
}

interface EntryProps {
  href: string;
  title: string;
  sentence: string | null;
  hasCautions: boolean;
  details: string[];
  /** Its state. */
  children?: ReactNode;
}

export function AnswerEntry({ href, title, sentence, hasCautions, details, children }: EntryProps) {
  return (
    <Link
      href={href}
      className="border-line bg-card hover:border-accent grid gap-1 rounded-lg border px-4 py-3 wrap-anywhere"
    >
      <span className="flex flex-wrap items-center gap-2">
        <span className="text-base font-semibold">{title}</span>
        {hasCautions && <Badge>See its cautions</Badge>}
        {children}
      </span>
      {sentence && <span className="tabular-nums">{sentence}</span>}
      {details.map((detail) => (
        <span key={detail} className="text-soft text-xs">
          {detail}
        </span>
      ))}
    </Link>
  );
}

interface Props {
  study: { id: string; timezone: string };
  analyses: ListedAnalysis[];
  /** The list does not wait for these ids, since each spatial fit has to lay its grid again. */
  outOfDate?: Promise<string[]>;
}

export function AnalysisList({ study, analyses, outOfDate }: Props) {
  return (
    <ul className="grid grid-cols-1 gap-2 empty:hidden">
      {analyses.map((analysis) => {
        const { id, title, hasCautions, models, fileName, rules } = analysis;
        const sentence = analysis.sentence ?? analysis.failure;
        const byline = bylineOf(analysis, [models, fileName], study.timezone);
        return (
          <li key={id}>
            <AnswerEntry
              {...{ title, sentence, hasCautions }}
              href={studyPath(study.id, 'analyses', id)}
              details={rules ? [byline, describeRules(rules)] : [byline]}
            >
              <State analysis={analysis} />
              <Suspense>
                <OutOfDate id={id} among={outOfDate} />
              </Suspense>
            </AnswerEntry>
          </li>
        );
      })}
      {analyses.some(({ progress }) => progress !== null) && <KeepFresh />}
    </ul>
  );
}

function State({ analysis: { models, progress, failure, finishedAt } }: { analysis: ListedAnalysis }) {
  if (models === null) return <Badge>Waiting for its models</Badge>;
  if (progress !== null) return <Badge tone="accent">Running, {Math.round(100 * progress)}%</Badge>;
  if (failure) return <Badge tone="caution">Failed</Badge>;
  return !finishedAt && <Badge>Cancelled</Badge>;
}

async function OutOfDate({ id, among }: { id: string; among?: Promise<string[]> }) {
  return (await among)?.includes(id) && <Badge tone="caution">Out of date</Badge>;
}
