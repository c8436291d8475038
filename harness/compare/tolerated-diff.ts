import type { Tolerances } from '../match/tolerances.js';
import type { Exchange } from '../session/conversation.js';
import type { Divergence } from './response-diff.js';

type Pair = readonly [Exchange, Exchange];

/** The tolerances of the first and of the second target. Each is held to the other's answer, as it would be to a page. */
export type PairTolerances = readonly (Tolerances | undefined)[];

export function neededOf(tolerances: PairTolerances): string[] | undefined {
  const needed = new Set(tolerances.flatMap((granted) => granted?.needed ?? []));
  return needed.size > 0 ? [...needed].sort() : undefined;
}

/** The answers without the warnings, and without the order of results, in which they may differ. */
function eased(pair: Pair, tolerances: PairTolerances): Pair {
  const answers: [Exchange, Exchange] = [...pair];
  for (const side of [0, 1]) {
    const [own, other] = [answers[side], answers[1 - side]];
    const isExcused = (text: string): boolean =>
      !other.warnings.includes(text) && tolerances.some((granted) => granted?.excusesWarning(text));
    answers[side] = {
      ...own,
      body: tolerances[side]?.reordered(other.body, own.body) ?? own.body,
      warnings: own.warnings.filter((text) => !isExcused(text)),
    };
  }
  return answers;
}

/** What the targets' tolerances leave of the divergences between two answers. A status is never excused. */
export function toleratedDiff(
  pair: Pair,
  tolerances: PairTolerances,
  diff: (first: Exchange, second: Exchange) => Divergence[],
): Divergence[] {
  const exact = diff(...pair);
  if (exact.length === 0 || pair[0].status !== pair[1].status || !tolerances.some(Boolean)) return exact;
  const answers = eased(pair, tolerances);
  const excuses = ({ path, first, second }: Divergence, side: number): boolean => {
    const values = [first, second];
    const sides = { status: answers[side].status, expected: answers[1 - side].body, actual: answers[side].body };
    return tolerances[side]?.excuses({ path, expected: values[1 - side], actual: values[side] }, sides) ?? false;
  };
  return diff(...answers).filter(
    (divergence) => divergence.path[0] === '(warnings)' || !(excuses(divergence, 1) || excuses(divergence, 0)),
  );
}
