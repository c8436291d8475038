import { type Finding, findingsOf } from './findings.js';
import { jsonReport } from './json.js';
import { type Result, isFailing } from './result.js';
import { runNotes } from './summary.js';
import { tally } from './tally.js';
import { printable } from './text.js';

const LEVELS = { error: 'error', warning: 'warning', info: 'note' };
const DESCRIPTIONS = new Map([
  ['failed', 'The page and the target disagree.'],
  ['errored', 'The scenario could not be run to its end.'],
  ['checking-less', 'The scenario checks less than the baseline says it did.'],
  ['unsupported', 'The target lacks a feature that the page uses.'],
]);

/** In a message, SARIF reads `[text](target)` as a link and `{0}` as a placeholder. */
function plainText(text: string): string {
  return printable(text)
    .replace(/\](?=\()/g, '\\]')
    .replace(/\{(\d+)\}/g, '{{$1}}');
}

function sarifResult({ rule, severity, message, path, line, fingerprint }: Finding): object {
  const uri = printable(path).split('/').map(encodeURIComponent).join('/');
  return {
    ruleId: rule,
    level: LEVELS[severity],
    message: { text: plainText(message) },
    locations: [{ physicalLocation: { artifactLocation: { uri }, region: { startLine: Math.max(1, line) } } }],
    partialFingerprints: { 'docproof/v1': fingerprint },
  };
}

export function sarifReport(result: Result): string {
  const findings = findingsOf(result);
  const rules = [...new Set(findings.map(({ rule }) => rule))].map((id) => ({
    id,
    shortDescription: { text: DESCRIPTIONS.get(id) ?? `The page has the finding "${id}".` },
  }));
  const known = result.scenarios.filter((scenario) => scenario.known && isFailing(scenario)).length;
  const notifications = [
    ...(result.incomplete ? [{ level: 'error', message: { text: plainText(result.incomplete) } }] : []),
    ...runNotes(result).map((note) => ({ level: 'note', message: { text: plainText(note) } })),
  ];
  return jsonReport({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'docproof', rules } },
        invocations: [{ executionSuccessful: !result.incomplete, toolExecutionNotifications: notifications }],
        results: findings.map(sarifResult),
        properties: { target: result.target, scenarios: tally(result.scenarios), known },
      },
    ],
  });
}
