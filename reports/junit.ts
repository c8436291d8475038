import { failureLines } from './failure-text.js';
import { type Diagnostic, type Result, type ScenarioResult, lacksSupport } from './result.js';
import { runNotes } from './summary.js';
import { groupBy, verdictOf } from './tally.js';
import { escapeMarkup, printable } from './text.js';
import { outdatedReasons } from './verdict.js';

interface TestCase {
  file: string;
  kind?: 'failure' | 'error' | 'skipped';
  xml: string;
}

function element(name: string, attributes: Record<string, string | number>, content = ''): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeMarkup(printable(String(value)))}"`);
  return content === '' ? `<${name}${pairs.join('')}/>` : `<${name}${pairs.join('')}>${content}</${name}>`;
}

function kindOf(scenario: ScenarioResult, failsTheRun: (scenario: ScenarioResult) => boolean): TestCase['kind'] {
  if (scenario.worse && scenario.status !== 'errored') return 'failure';
  if (scenario.status === 'passed') return undefined;
  if (scenario.known) return 'skipped';
  if (scenario.status === 'errored') return 'error';
  return scenario.status === 'failed' || (scenario.status === 'unsupported' && failsTheRun(scenario))
    ? 'failure'
    : 'skipped';
}

function scenarioCase(result: Result, scenario: ScenarioResult, kind: TestCase['kind']): TestCase {
  const { file, line, status, checks, inferred } = scenario;
  const facts = { id: scenario.id, verdict: verdictOf(scenario), checks, inferred, flaky: scenario.flaky ?? false };
  const tolerated = (scenario.tolerated ?? []).map((name) => ['tolerated', name]);
  const properties = [...Object.entries(facts), ...tolerated].map(([name, value]) =>
    element('property', { name, value: String(value) }),
  );
  const message = `${scenario.known ? 'known ' : ''}${status}: ${scenario.worse ?? scenario.reason}`;
  const details = kind === 'skipped' || !kind ? '' : escapeMarkup(failureLines(result, scenario).join('\n'));
  const content = element('properties', {}, properties.join('')) + (kind ? element(kind, { message }, details) : '');
  const name = `${scenario.title} (${scenario.id.slice(file.length)})`;
  const time = ((scenario.durationMs ?? 0) / 1000).toFixed(3);
  return { file, kind, xml: element('testcase', { name, classname: file, file, line, time }, content) };
}

function pageErrorCase({ file, line, code, message, known }: Diagnostic): TestCase {
  const kind = known ? 'skipped' : 'error';
  const attributes = { name: `${code} at line ${line}`, classname: file, file, line };
  return { file, kind, xml: element('testcase', attributes, element(kind, { message })) };
}

function counts(cases: readonly TestCase[]): Record<string, number> {
  const amount = (kind: TestCase['kind']): number => cases.filter((testCase) => testCase.kind === kind).length;
  return { tests: cases.length, failures: amount('failure'), errors: amount('error'), skipped: amount('skipped') };
}

/** A suite a page. Page errors are cases too, so that a red run is never green here. */
export function junitReport(result: Result): string {
  const lostSupport = new Set(result.gate?.newlyUnsupported);
  const failsTheRun = (scenario: ScenarioResult): boolean =>
    result.gate ? lostSupport.has(scenario.id) : lacksSupport(scenario, result.strict);
  const cases = [
    ...result.scenarios.map((scenario) => scenarioCase(result, scenario, kindOf(scenario, failsTheRun))),
    ...result.diagnostics.filter(({ severity }) => severity === 'error').map(pageErrorCase),
  ];
  const ofTheRun = {
    'The run is complete': result.incomplete,
    'The baseline is up to date': outdatedReasons(result).join('; '),
  };
  for (const [name, message] of Object.entries(ofTheRun)) {
    if (message)
      cases.push({
        file: 'docproof',
        kind: 'error',
        xml: element('testcase', { name }, element('error', { message })),
      });
  }
  const notes = runNotes(result).map((value) => element('property', { name: 'note', value }));
  const properties = notes.length > 0 ? element('properties', {}, notes.join('')) : '';
  const suites = [...groupBy(cases, ({ file }) => file)].map(([name, members]) => {
    const content = `${properties}\n${members.map(({ xml }) => `    ${xml}\n`).join('')}  `;
    return `  ${element('testsuite', { name, ...counts(members) }, content)}\n`;
  });
  const root = element('testsuites', { name: 'docproof', ...counts(cases) }, `\n${suites.join('')}`);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
}
