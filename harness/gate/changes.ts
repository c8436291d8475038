import type { Change, Changes } from '../../reports/changes.js';
import { describeDifference } from '../../reports/failure-text.js';
import { type Result, type ScenarioResult, isFailing } from '../../reports/result.js';
import { type Entry, sectionOf } from './baseline.js';
import { differenceLines } from './differences.js';
import { pageErrorsOf } from './page-errors.js';
import { pairWithEntries } from './pairing.js';
import { type Standing, entryOf, standingOf } from './standing.js';

export interface Comparison {
  changes: Changes;
  /** Whether the newer run would fail a gate whose baseline is the older one. */
  isWorse: boolean;
}

const WORSE: readonly Standing['kind'][] = ['new failure', 'failing differently', 'lost support', 'checking less'];

/** A result from before scenarios had a `content` is judged as a baseline of version 1 is: by id and status. */
function recordOf(scenario: ScenarioResult): Entry {
  return scenario.content === undefined ? { status: scenario.status } : entryOf(scenario);
}

function headingOf(before: ScenarioResult, after: ScenarioResult, { kind }: Standing): keyof Changes | undefined {
  if (before.notRun || after.notRun) return undefined;
  if (kind === 'checking less' || kind === 'lost support') return 'regressed';
  if (isFailing(before) && isFailing(after)) {
    if (kind === 'partly fixed') return 'otherwiseChanged';
    const isSame = before.content !== undefined || differenceLines(before).join() === differenceLines(after).join();
    return kind === 'known' && isSame ? undefined : 'failingDifferently';
  }
  if (before.status === after.status) return undefined;
  if (isFailing(after)) return 'regressed';
  return kind === 'fixed' && before.status !== 'skipped' ? 'fixed' : 'otherwiseChanged';
}

function newPageErrors(older: Result, newer: Result): Change[] {
  const known = pageErrorsOf(older.diagnostics);
  return [...pageErrorsOf(newer.diagnostics)].flatMap(([id, errors]) => {
    const earlier = known.get(id) ?? [];
    if (errors.length <= earlier.length) return [];
    const messages = new Set(earlier.map(({ message }) => message));
    const { file, line, message } = errors.find((error) => !messages.has(error.message)) ?? errors[errors.length - 1];
    return [{ id, file, line, detail: message }];
  });
}

/** What changed from one run to another, by the gate's rules. */
export function changesBetween(older: Result, newer: Result): Comparison {
  const earlier = new Map(older.scenarios.map((scenario) => [scenario.id, scenario]));
  const entries = new Map(older.scenarios.map((scenario) => [scenario.id, recordOf(scenario)]));
  const entryIds = pairWithEntries(newer.scenarios, entries);
  const infers = Boolean(newer.rerunOptions?.includes('--infer') || !older.rerunOptions?.includes('--infer'));
  const isDescribed = older.scenarios.every(({ content }) => content !== undefined);
  const changes: Changes = {
    regressed: [],
    failingDifferently: [],
    fixed: [],
    new: [],
    gone: [],
    otherwiseChanged: [],
    newPageErrors: newPageErrors(older, newer),
  };
  let isWorse = changes.newPageErrors.length > 0;
  for (const after of newer.scenarios) {
    const { id, file, line, failure } = after;
    const entryId = entryIds.get(id) ?? '';
    const standing = standingOf(after, entries.get(entryId), infers);
    // Pairs serve to judge. What passes under another heading needs no judging, and its id has gone for good.
    const hasLeft = standing.kind === 'fine' && after.status === 'passed' && sectionOf(entryId) !== sectionOf(id);
    const before = hasLeft ? undefined : earlier.get(entryId);
    if (before) earlier.delete(entryId);
    const heading = before ? headingOf(before, after, standing) : 'new';
    if (!heading) continue;
    isWorse ||= WORSE.includes(standing.kind);
    const detail = 'why' in standing ? standing.why : failure ? describeDifference(failure) : after.reason;
    const formerId = before?.id === id ? undefined : before?.id;
    changes[heading].push({ id, formerId, file, line, before: before?.status, after: after.status, detail });
  }
  changes.gone = [...earlier.values()].map(({ id, file, line, status }) => ({ id, file, line, before: status }));
  return { changes, isWorse: isDescribed ? isWorse : changes.regressed.length > 0 };
}
