import type { Question } from '@/lib/analysis/design/vocabulary';
import { answerIn, bestResult, isSound, leadingResult, resultsOf } from '@/lib/analysis/results/answer';
import type { Result } from '@/lib/analysis/results/run';
import { quoted } from '@/lib/analysis/results/sentence';
import type { AnyResult, Estimate } from '@/lib/estimation/result';
import { count } from '@/lib/wording';
import { IntervalPlot, type LabelledRange } from '../exhibits/interval-plot';
import { SeriesPlot } from '../exhibits/series-plot';
import { Notice } from '../ui/notice';
import { Card } from '../ui/page';
import { groupName, rangeOf, scaleOf, seriesOf } from './ranges';

interface Props {
  result: Result;
  question: Question;
  /** Known in a simulation only. */
  truth?: number;
}

const MODELS_DRAWN = 8;

export function AnswerCard({ result, question, truth }: Props) {
  const { sentence, population, answer, occasions, warnings } = result;
  const growth = question === 'trend' ? { at: 1, label: 'No change' } : undefined;
  const parity = question === 'sex-ratio' ? { at: 1, label: 'As many of each' } : undefined;
  const mark = truth === undefined ? (growth ?? parity) : { at: truth, label: `Truth: ${truth}` };
  const context = [basisOf(result), scalingOf(result), bestAlone(result, question), population];
  const scale = answer.rows.length > 0 ? scaleOf(answer.rows) : null;
  return (
    <Card>
      <p data-testid="answer" className="text-lg/7 font-semibold tracking-tight text-pretty tabular-nums">
        {sentence}
      </p>
      <p className="text-soft wrap-anywhere">{context.filter(Boolean).join(' ')}</p>
      {scale &&
        (answer.rows[0].occasion ? (
          <SeriesPlot
            title={`${scale.axis} by occasion`}
            {...scale}
            {...seriesOf(answer.rows, occasions)}
            mark={mark}
          />
        ) : (
          <IntervalPlot
            title={`${scale.axis} by model`}
            {...scale}
            ranges={byModel(result, question)}
            mark={mark}
          />
        ))}
      {warnings.length > 0 && (
        <Notice tone="caution">
          <p className="font-medium">Read before you quote it</p>
          <ul className="mt-1 grid list-disc gap-1 pl-4">
            {warnings.map((warning) => (
              <li key={warning}>{warning}</li>
            ))}
          </ul>
        </Notice>
      )}
    </Card>
  );
}

function basisOf({ comparison, size }: Result): string {
  const leader = leadingResult(comparison);
  const weighted = comparison.ranking.filter(({ weight }) => weight !== null).length;
  const models = leader
    ? `From the ${leader.label} model`
    : `Averaged by ${comparison.criterion} weight over ${weighted} of ${count(comparison.attempts.length, 'model')}`;
  return `${models}, with ${count(size.animals, 'animal')} and ${count(size.resightings, 'resighting')} on ${count(size.occasions, 'occasion')}.`;
}

/** An average varies by occasion if any model in it does. The best model may still give one figure to quote. */
function bestAlone({ comparison, answer, theta }: Result, question: Question): string | null {
  const best = leadingResult(comparison) ? undefined : bestResult(comparison);
  const rows = best ? answerIn(best.estimates, question, theta).rows : [];
  if (answer.rows.length < 2 || rows.length !== 1 || !isSound(rows[0])) return null;
  return `The best model, ${best?.label}, gives one value throughout: ${quoted(rows[0])}.`;
}

function scalingOf({ answer: { recognisable }, theta }: Result): string | null {
  if (!theta || recognisable.length === 0) return null;
  const [only] = recognisable;
  const alone = recognisable.length === 1 && isSound(only) ? `; they alone number ${quoted(only)}` : '';
  return `It is scaled up by θ, the ${Math.round(100 * theta.share)}% of animals that can be recognised${alone}.`;
}

/** The answer itself, and then what each of the best models says alone. */
function byModel({ comparison, answer, theta }: Result, question: Question): LabelledRange[] {
  const labelled = (name: string, rows: Estimate[], leads: boolean): LabelledRange[] =>
    rows
      .filter(({ occasion }) => occasion === undefined)
      .map((row) => ({
        ...rangeOf(row),
        leads,
        label: row.group ? `${name}, ${groupName(row.group)}` : name,
      }));
  const ofModel = (model: AnyResult, name: string, leads = false): LabelledRange[] =>
    labelled(name, answerIn(model.estimates, question, theta).rows, leads);

  const [results, leader] = [resultsOf(comparison), leadingResult(comparison)];
  if (leader) return results.flatMap((model) => ofModel(model, model.label, model === leader));
  const best = comparison.ranking.flatMap(({ label, weight }) => {
    const model = results.find((result) => result.label === label);
    return model && weight !== null ? ofModel(model, `${label} · ${Math.round(100 * weight)}%`) : [];
  });
  return [...labelled('Average', answer.rows, true), ...best.slice(0, MODELS_DRAWN)];
}
