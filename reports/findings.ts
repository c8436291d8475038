import { describeDifference, pathFromWorkingFolder } from './failure-text.js';
import { type Result, type ScenarioResult, type Severity, isFailing } from './result.js';

/** One thing to point at in a page, for the formats that annotate lines. */
export interface Finding {
  /** From the working folder. */
  path: string;
  line: number;
  severity: Severity;
  rule: string;
  title: string;
  message: string;
  /** Stays the same when lines move. */
  fingerprint: string;
  known: boolean;
}

const MAX_DIFFERENCES = 10;

function scenarioFindings(result: Result, scenario: ScenarioResult): Finding[] {
  const { id, status, failure, title } = scenario;
  const failsTheRun =
    status !== 'unsupported' || (result.gate ? result.gate.newlyUnsupported.includes(id) : result.strict);
  const known = scenario.known !== undefined;
  const severity: Severity = known ? 'info' : failsTheRun ? 'error' : 'warning';
  const shared = {
    path: pathFromWorkingFolder(result, failure?.file ?? scenario.file),
    severity,
    rule: status,
    title: `${status}: ${title}`,
    known,
  };
  const differences = failure?.differences ?? [];
  if (differences.length === 0)
    return [{ ...shared, line: scenario.line, message: scenario.reason ?? status, fingerprint: id }];
  return differences.slice(0, MAX_DIFFERENCES).map((difference, at) => ({
    ...shared,
    line: difference.line,
    message: describeDifference(difference),
    fingerprint: `${id} ${difference.path ?? at}`,
  }));
}

export function findingsOf(result: Result): Finding[] {
  const troubled = result.scenarios.filter((scenario) => isFailing(scenario) || scenario.status === 'unsupported');
  const diagnostics = result.diagnostics.map(({ file, line, severity, code, message, known = false }): Finding => ({
    path: pathFromWorkingFolder(result, file),
    line,
    severity: known ? 'info' : severity,
    rule: code,
    title: code,
    message,
    fingerprint: `${file} ${code} ${message}`,
    known,
  }));
  return [...troubled.flatMap((scenario) => scenarioFindings(result, scenario)), ...diagnostics];
}
