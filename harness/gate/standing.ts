import { type ScenarioResult, isFailing } from '../../reports/result.js';
import { count } from '../../reports/text.js';
import type { Entry } from './baseline.js';
import { differenceLines, lineChanges } from './differences.js';

/** How a scenario stands against its entry. */
export type Standing =
  /** It passes as it did, or is new and does not fail. */
  | { kind: 'fine' | 'known' | 'partly fixed' | 'fixed' }
  | { kind: 'new failure' | 'failing differently' | 'lost support' | 'unsupported' | 'skipped'; why?: string }
  | { kind: 'checking less'; why: string };

/** An outcome that the target's own trouble caused says nothing about the page. */
export function hasVerdict({ notRun, transport }: ScenarioResult): boolean {
  return !notRun && !transport;
}

/** `infers` says whether this run made the checks that carry no marker. If not, they are not missed. */
function lostChecks(entry: Entry, { checks }: ScenarioResult, infers: boolean): string | undefined {
  const expected = (entry.checks ?? 0) - (infers ? 0 : (entry.inferredChecks ?? 0));
  if (checks >= expected) return undefined;
  return `it made ${count(expected, 'check')} before, and makes ${checks === 0 ? 'none' : checks}`;
}

/** Nobody asked for such a skip: docproof could not make sense of an unmarked example, as after a typing slip. */
function isInferredSkip(entry: Entry, { inferred, requests = 0 }: ScenarioResult): boolean {
  return inferred || (requests > 0 && (entry.inferredChecks ?? 0) > 0);
}

function sharesNothing(entry: Entry, { content = '' }: ScenarioResult): boolean {
  const parts = content.split('-');
  return content !== '' && (entry.content ?? '').split('-').every((part, at) => part !== parts[at]);
}

function ofFailure(entry: Entry, scenario: ScenarioResult, infers: boolean): Standing {
  if (!isFailing(entry) || !hasVerdict(scenario)) return { kind: 'new failure' };
  if (entry.content === undefined) return { kind: entry.status === scenario.status ? 'known' : 'new failure' };
  const { added, mended } = lineChanges(entry.differences ?? [], differenceLines(scenario));
  const differently = (why: string): Standing => ({ kind: 'failing differently', why });
  if (added.length > 0) {
    const more = added.length > 1 ? `, and ${added.length - 1} more` : '';
    return differently(`it failed before, but this is new: ${added[0]}${more}`);
  }
  if (entry.status !== scenario.status) return differently(`it ${entry.status} before, and has ${scenario.status}`);
  if (sharesNothing(entry, scenario)) return differently('another example failed at this place before');
  const why = lostChecks(entry, scenario, infers);
  if (why) return { kind: 'checking less', why };
  return { kind: mended.length > 0 ? 'partly fixed' : 'known' };
}

/** The one set of rules, for the gate and for `diff`. */
export function standingOf(scenario: ScenarioResult, entry: Entry | undefined, infers: boolean): Standing {
  const { status } = scenario;
  if (scenario.notRun) return { kind: 'fine' };
  if (isFailing(scenario)) return entry ? ofFailure(entry, scenario, infers) : { kind: 'new failure' };
  if (status === 'unsupported') {
    if (entry?.status === 'passed') return { kind: 'lost support' };
    const isSame = !entry?.differences || lineChanges(entry.differences, differenceLines(scenario)).added.length === 0;
    return { kind: entry?.status === status && isSame ? 'known' : 'unsupported' };
  }
  if (!entry) return { kind: 'fine' };
  if (status === 'skipped') {
    if (entry.status !== 'passed') return { kind: entry.status === status ? 'known' : 'fine' };
    return entry.content !== undefined && isInferredSkip(entry, scenario)
      ? { kind: 'checking less', why: `it passed before, and is skipped: ${scenario.reason}` }
      : { kind: 'skipped' };
  }
  const why = lostChecks(entry, scenario, infers);
  if (why) return { kind: 'checking less', why };
  return { kind: entry.status === 'passed' ? 'fine' : 'fixed' };
}

/** What to record of a scenario that has a verdict. */
export function entryOf(scenario: ScenarioResult, earlier?: Entry, infers = true): Entry {
  const { status, content, checks, inferredChecks = 0 } = scenario;
  const unmade = infers || earlier?.content !== content || status !== 'passed' ? 0 : (earlier?.inferredChecks ?? 0);
  const { current } = lineChanges(earlier?.differences ?? [], differenceLines(scenario));
  return {
    status,
    reason: status === 'passed' && earlier?.status !== 'passed' ? undefined : earlier?.reason,
    checks: checks + unmade,
    inferredChecks: inferredChecks + unmade,
    content,
    differences: current.length > 0 ? current : undefined,
  };
}
