import { existsSync } from 'node:fs';
import type { Diagnostic, GateVerdict, Result, ScenarioListing, ScenarioResult } from '../../reports/result.js';
import { UsageError } from '../errors.js';
import { type Baseline, type Entry, fileOf } from './baseline.js';
import { readBaseline, writeBaseline } from './baseline-file.js';
import { pageErrorsOf } from './page-errors.js';
import { pairWithEntries } from './pairing.js';
import { type Standing, entryOf, hasVerdict, standingOf } from './standing.js';

/** What a run has read, which may be more than it ran and less than the baseline knows. */
export interface Scope {
  /** Every scenario of the pages that were read, also those that a shard, a line or `--changed` leaves out. */
  listed: readonly ScenarioListing[];
  /** Whether the run can tell that something of this file no longer exists. */
  covers(file: string): boolean;
  /** Whether the unmarked examples of this file are tested. */
  infers(file: string): boolean;
}

interface Judged {
  scenario: ScenarioResult;
  entry?: Entry;
  standing: Standing;
}

function annotated({ scenario, entry, standing }: Judged): ScenarioResult {
  if (standing.kind === 'known' || standing.kind === 'partly fixed')
    return { ...scenario, known: { reason: entry?.reason } };
  return 'why' in standing ? { ...scenario, worse: standing.why } : scenario;
}

/** Judges a run against a baseline of known outcomes. It reads the file at once, so that a bad one stops the run early. */
export class Gate {
  private baseline: Baseline;

  constructor(
    private readonly path: string,
    private readonly options: { updateBaseline?: boolean; strict?: boolean; dryRun?: boolean },
  ) {
    const exists = existsSync(path);
    if (!exists && !options.updateBaseline)
      throw new UsageError(`${path}: there is no such baseline. Write it with --update-baseline.`);
    this.baseline = exists ? readBaseline(path) : { scenarios: new Map(), pageErrors: new Map() };
  }

  apply(result: Result, scope: Scope): Result {
    const errors = pageErrorsOf(result.diagnostics);
    if (this.options.updateBaseline) this.update(result, errors, scope);
    const { entryIds, gone } = this.pair(scope);
    const judged = result.scenarios.map((scenario): Judged => {
      const entry = this.baseline.scenarios.get(entryIds.get(scenario.id) ?? '');
      return { scenario, entry, standing: standingOf(scenario, entry, scope.infers(scenario.file)) };
    });
    const isNew = ([key, own]: [string, Diagnostic[]]): boolean =>
      own.length > (this.baseline.pageErrors.get(key) ?? 0);
    const knownErrors = new Set([...errors].flatMap((group) => (isNew(group) ? [] : group[1])));
    const newErrors = [...errors].filter(isNew).map(([key]) => key);
    return {
      ...result,
      scenarios: judged.map(annotated),
      diagnostics: result.diagnostics.map((own) => (knownErrors.has(own) ? { ...own, known: true } : own)),
      gate: this.verdict(judged, { gone, newErrors, mended: this.mendedErrors(errors, scope) }),
    };
  }

  /** Tells of one outcome at a time whether the baseline does not expect it. */
  newsTest(scope: Scope): (scenario: ScenarioResult) => boolean {
    const { entryIds } = this.pair(scope);
    return (scenario) => {
      const entry = this.baseline.scenarios.get(entryIds.get(scenario.id) ?? '');
      const judged = { scenario, entry, standing: standingOf(scenario, entry, scope.infers(scenario.file)) };
      const { newFailures, newlyUnsupported } = this.verdict([judged], { gone: [], mended: [], newErrors: [] });
      return newFailures.length + newlyUnsupported.length > 0;
    };
  }

  /** Each scenario's entry, and the entries whose scenarios are gone. */
  private pair(scope: Scope): { entryIds: Map<string, string>; gone: string[] } {
    const read = new Set(scope.listed.map(({ file }) => file));
    const candidates = [...this.baseline.scenarios].filter(([id]) => {
      const file = fileOf(id);
      return (read.has(file) || scope.covers(file)) && (scope.infers(file) || !/\/inferred-\d+$/.test(id));
    });
    const entryIds = pairWithEntries(scope.listed, new Map(candidates));
    const taken = new Set(entryIds.values());
    return { entryIds, gone: candidates.map(([id]) => id).filter((id) => !taken.has(id) && scope.covers(fileOf(id))) };
  }

  private mendedErrors(errors: ReadonlyMap<string, Diagnostic[]>, scope: Scope): string[] {
    return [...this.baseline.pageErrors.keys()].filter((key) => !errors.has(key) && scope.covers(fileOf(key)));
  }

  private verdict(judged: readonly Judged[], found: Record<'gone' | 'mended' | 'newErrors', string[]>): GateVerdict {
    const idsOf = (...kinds: Standing['kind'][]): string[] =>
      judged.filter(({ standing }) => kinds.includes(standing.kind)).map(({ scenario }) => scenario.id);
    const { strict = false } = this.options;
    const worse = {
      newFailures: [...idsOf('new failure', 'failing differently'), ...found.newErrors],
      newlyUnsupported: judged
        .filter(
          ({ scenario, standing: { kind } }) =>
            kind === 'lost support' || (kind === 'unsupported' && (strict || scenario.notImplemented)),
        )
        .map(({ scenario }) => scenario.id),
      checkingLess: idsOf('checking less'),
    };
    const outdated = {
      newlySkipped: idsOf('skipped'),
      fixed: [...idsOf('fixed'), ...found.mended],
      partlyFixed: idsOf('partly fixed'),
      gone: found.gone,
    };
    const fatal = Object.values(strict ? { ...worse, ...outdated } : worse);
    return { passed: fatal.every((ids) => ids.length === 0), ...worse, ...outdated };
  }

  /** An entry follows its scenario to a new id, even where this run has no verdict on it. */
  private update(result: Result, errors: ReadonlyMap<string, Diagnostic[]>, scope: Scope): void {
    const { entryIds, gone } = this.pair(scope);
    const earlier = this.baseline.scenarios;
    const scenarios = new Map(earlier);
    for (const id of [...gone, ...entryIds.values()]) scenarios.delete(id);
    for (const [id, entryId] of entryIds) scenarios.set(id, earlier.get(entryId) as Entry);
    for (const scenario of result.scenarios.filter(hasVerdict)) {
      const entry = earlier.get(entryIds.get(scenario.id) ?? '');
      scenarios.set(scenario.id, entryOf(scenario, entry, scope.infers(scenario.file)));
    }
    const pageErrors = new Map(this.baseline.pageErrors);
    for (const key of this.mendedErrors(errors, scope)) pageErrors.delete(key);
    for (const [key, diagnostics] of errors) pageErrors.set(key, diagnostics.length);
    this.baseline = { scenarios, pageErrors };
    if (!this.options.dryRun) writeBaseline(this.path, this.baseline);
  }
}
