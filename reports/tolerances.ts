import type { Result, TargetDescription, Tolerate } from './result.js';
import { groupBy } from './tally.js';
import { count, digits } from './text.js';

/** Each tolerance on its own, by the name under which an outcome lists it. */
function toleranceNames({ paths = [], extraKeys, scores, warnings = [], errors }: Tolerate = {}): string[] {
  return [
    ...paths.map((path) => `paths: ${path}`),
    ...(extraKeys ? ['extraKeys'] : []),
    ...(scores ? [`scores: ${scores}`] : []),
    ...warnings.map((pattern) => `warnings: ${pattern}`),
    ...(errors ? [`errors: ${errors}`] : []),
  ];
}

function assumption({ name, actsAs, reportedVersion }: TargetDescription): string[] {
  return actsAs === undefined ? [] : [`${name} acts as ${actsAs}, and reports ${reportedVersion ?? 'no version'}.`];
}

/** The sentences that every report has on what was granted to its targets. None, if nothing was. */
export function allowanceLines({ target, comparedWith, scenarios }: Result): string[] {
  const targets = [target ?? [], comparedWith ?? []].flat();
  // Merged shards have the first one's target, and another may have run with more tolerances.
  const used = scenarios.flatMap(({ tolerated = [] }) => tolerated);
  const inForce = [...new Set([...targets.flatMap(({ tolerate }) => toleranceNames(tolerate)), ...used])];
  if (inForce.length === 0) return targets.flatMap(assumption);
  const passes = scenarios.filter(({ status }) => status === 'passed');
  const helped = passes.filter(({ tolerated }) => tolerated?.length);
  const byTolerance = groupBy(helped, ({ tolerated = [] }) => tolerated);
  const listed = inForce.map((name) => `${name} (${digits(byTolerance.get(name)?.length ?? 0)})`).join(', ');
  const needed = `${digits(helped.length)} of ${count(passes.length, 'passed scenario')} needed them`;
  return [...targets.flatMap(assumption), `Tolerances in force: ${listed}; ${needed}.`];
}
