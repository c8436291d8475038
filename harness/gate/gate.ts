import { existsSync } from 'node:fs';
import {
  type Diagnostic,
  type GateVerdict,
  type Result,
  type ScenarioResult,
  isFailing,
} from '../../reports/result.js';
import { groupBy } from '../../reports/tally.js';
import { UsageError } from '../errors.js';
import type { Plan } from '../run/plan.js';
import { type Baseline, readBaseline, writeBaseline } from './baseline-file.js';

function fileOf(id: string): string {
  return id.slice(0, id.lastIndexOf('#'));
}

function errorKey({ file, code }: Diagnostic): string {
  return `${file}#${code}`;
}

/** An outcome that the target's own trouble caused says nothing about the page. */
function hasVerdict({ notRun, transport }: ScenarioResult): boolean {
  return !notRun && !transport;
}

/** Judges a run against a baseline of known outcomes. It reads the file at once, so that a bad one stops the run early. */
export class Gate {
  private readonly baseline: Baseline;

  constructor(
    private readonly path: string,
    private readonly options: { updateBaseline?: boolean; strict?: boolean; dryRun?: boolean },
  ) {
    const exists = existsSync(path);
    if (!exists && !options.updateBaseline)
      throw new UsageError(`${path}: there is no such baseline. Write it with --update-baseline.`);
    this.baseline = exists ? readBaseline(path) : { scenarios: new Map(), pageErrors: new Map() };
  }

  apply(result: Result, isGone: Plan['isGone']): Result {
    const errors = groupBy(
      result.diagnostics.filter(({ severity }) => severity === 'error'),
      errorKey,
    );
    if (this.options.updateBaseline) this.update(result, errors, isGone);
    const scenarios = result.scenarios.map((scenario) => this.withKnown(scenario));
    const isKnown = (diagnostic: Diagnostic): boolean =>
      diagnostic.severity === 'error' &&
      (errors.get(errorKey(diagnostic))?.length ?? 0) <= (this.baseline.pageErrors.get(errorKey(diagnostic)) ?? 0);
    const diagnostics = result.diagnostics.map((diagnostic) =>
      isKnown(diagnostic) ? { ...diagnostic, known: true } : diagnostic,
    );
    const gone = [...this.baseline.scenarios.keys()].filter((id) => isGone(id, fileOf(id)));
    const mended = [...this.baseline.pageErrors.keys()].filter((key) => !errors.has(key) && isGone(key, fileOf(key)));
    const newErrors = [...errors].filter(([, [first]]) => !isKnown(first)).map(([key]) => key);
    return { ...result, scenarios, diagnostics, gate: this.verdict(scenarios, { gone, mended, newErrors }) };
  }

  private withKnown(scenario: ScenarioResult): ScenarioResult {
    const known = this.baseline.scenarios.get(scenario.id);
    const isKnown = known?.status === scenario.status && scenario.status !== 'passed' && hasVerdict(scenario);
    return isKnown ? { ...scenario, known: { reason: known.reason } } : scenario;
  }

  private verdict(
    scenarios: readonly ScenarioResult[],
    found: Record<'gone' | 'mended' | 'newErrors', string[]>,
  ): GateVerdict {
    const idsOf = (test: (scenario: ScenarioResult, before?: string) => boolean): string[] =>
      scenarios
        .filter((scenario) => !scenario.notRun && test(scenario, this.baseline.scenarios.get(scenario.id)?.status))
        .map(({ id }) => id);
    const { strict } = this.options;
    const findings = {
      newFailures: [...idsOf((scenario) => isFailing(scenario) && !scenario.known), ...found.newErrors],
      newlyUnsupported: idsOf(
        ({ status, known }, before) => status === 'unsupported' && (before === 'passed' || Boolean(strict && !known)),
      ),
      newlySkipped: idsOf(({ status }, before) => status === 'skipped' && before === 'passed'),
      fixed: [
        ...idsOf(({ status }, before) => status === 'passed' && before !== undefined && before !== 'passed'),
        ...found.mended,
      ],
      gone: found.gone,
    };
    const fatal = strict ? Object.values(findings) : [findings.newFailures, findings.newlyUnsupported];
    return { passed: fatal.every((ids) => ids.length === 0), ...findings };
  }

  private update(result: Result, errors: ReadonlyMap<string, Diagnostic[]>, isGone: Plan['isGone']): void {
    const { scenarios, pageErrors } = this.baseline;
    for (const entries of [scenarios, pageErrors]) {
      for (const id of entries.keys()) if (isGone(id, fileOf(id))) entries.delete(id);
    }
    for (const { id, status } of result.scenarios.filter(hasVerdict)) {
      scenarios.set(id, {
        status,
        reason: status === 'passed' && scenarios.get(id)?.status !== 'passed' ? undefined : scenarios.get(id)?.reason,
      });
    }
    for (const [key, diagnostics] of errors) pageErrors.set(key, diagnostics.length);
    if (!this.options.dryRun) writeBaseline(this.path, this.baseline);
  }
}
