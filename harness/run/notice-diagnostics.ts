import type { Diagnostic, ScenarioResult } from '../../reports/result.js';
import { groupBy } from '../../reports/tally.js';
import { Findings, type SeverityRules } from '../diagnostics/findings.js';

/** What the scenarios noticed as they ran, each once, and as severe as the config says. */
export function noticeDiagnostics(scenarios: readonly ScenarioResult[], rules?: SeverityRules): Diagnostic[] {
  return [...groupBy(scenarios, ({ file }) => file)].flatMap(([file, own]) => {
    const findings = new Findings(file, rules);
    for (const { code, line, message } of own.flatMap(({ notices = [] }) => notices)) findings.add(code, line, message);
    return findings.list();
  });
}
