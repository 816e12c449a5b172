import { respondToScript } from '@/app/_server/api';
import { missing } from '@/app/_server/route';
import { findResult } from '@/lib/analysis/sharing/results';
import { may } from '@/lib/catalogue/access/members';
import type { Estimate } from '@/lib/estimation/result';

/** Every row has every field, so that the rows make a data frame. */
function estimateOf({ parameter, group, occasion, estimate, se, lower, upper, flaw }: Estimate) {
  return {
    parameter,
    group: group ?? null,
    occasion: occasion ?? null,
    estimate,
    se,
    lower,
    upper,
    flaw: flaw ?? null,
  };
}

export async function GET(
  request: Request,
  { params }: { params: Promise<{ id: string }> },
): Promise<Response> {
  const { id } = await params;
  return respondToScript(request, 'browse', async (member) => {
    const found = await findResult(member.studyId, id, may(member, 'view') ? 'team' : 'public');
    if (!found) return missing();
    const { title, createdAt, isOutOfDate, plan, result } = found;
    const { sentence, population, answer, comparison, cHat, assumptions, warnings } = result;
    return Response.json({
      ...{ id, title, createdAt, isOutOfDate, question: plan.question },
      simulated: member.study.simulation !== null,
      ...{ sentence, population, cHat, warnings, occasions: result.occasions },
      estimates: answer.rows.map(estimateOf),
      models: comparison.ranking.map(({ label, fit, criterion, delta, weight }) => ({
        label,
        k: fit.k,
        criterion,
        delta,
        weight,
      })),
      assumptions: assumptions.map(({ title, verdict, findings }) => ({
        title,
        verdict,
        findings: findings.map(({ text }) => text),
      })),
    });
  });
}
