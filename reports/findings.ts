import { describeDifference, pathFromWorkingFolder } from './failure-text.js';
import { type Result, type ScenarioResult, type Severity, isFailing, lacksSupport } from './result.js';

/** One thing to point at in a page, for the formats that annotate lines. */
export interface Finding {
  /** From the repository's root, or outside a repository from the working folder. */
  path: string;
  line: number;
  severity: Severity;
  rule: string;
  title: string;
  message: string;
  /** Stays the same when lines move. */
  fingerprint: string;
}

const MAX_DIFFERENCES = 10;

function pathOf(result: Result, file: string): string {
  return pathFromWorkingFolder({ root: result.rootInRepository ?? result.root }, file);
}

function scenarioFindings(result: Result, scenario: ScenarioResult, severity: Severity): Finding[] {
  const { id, status, failure, title, worse } = scenario;
  const rule = worse && !isFailing(scenario) ? 'checking-less' : status;
  const shared = { path: pathOf(result, failure?.file ?? scenario.file), severity, rule, title: `${rule}: ${title}` };
  const identity = scenario.content ? `${scenario.file} ${scenario.content}` : id;
  const differences = failure?.differences ?? [];
  if (differences.length === 0)
    return [{ ...shared, line: scenario.line, message: worse ?? scenario.reason ?? status, fingerprint: identity }];
  return differences.slice(0, MAX_DIFFERENCES).map((difference, at) => ({
    ...shared,
    line: difference.line,
    message: describeDifference(difference),
    fingerprint: `${identity} ${difference.path ?? at}`,
  }));
}

/** What the baseline expects is left out: GitHub shows only a few annotations, and opens an alert for each result. */
export function findingsOf(result: Result): Finding[] {
  const lostSupport = new Set(result.gate?.newlyUnsupported);
  const scenarios = result.scenarios.flatMap((scenario) => {
    if (scenario.known) return [];
    if (isFailing(scenario) || scenario.worse) return scenarioFindings(result, scenario, 'error');
    if (scenario.status !== 'unsupported') return [];
    const failsTheRun = result.gate ? lostSupport.has(scenario.id) : lacksSupport(scenario, result.strict);
    return scenarioFindings(result, scenario, failsTheRun ? 'error' : 'warning');
  });
  const diagnostics = result.diagnostics
    .filter(({ known }) => !known)
    .map(({ file, line, severity, code, message }): Finding => ({
      path: pathOf(result, file),
      line,
      severity,
      rule: code,
      title: code,
      message,
      fingerprint: `${file} ${code} ${message}`,
    }));
  return [...scenarios, ...diagnostics];
}
