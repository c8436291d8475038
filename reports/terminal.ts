import { agreementTables } from './agreement.js';
import { causesOf } from './causes/causes.js';
import { causeRows } from './causes/table.js';
import { failureLines, pathFromWorkingFolder } from './failure-text.js';
import { type Diagnostic, type PageUpdate, type Result, type ScenarioResult, isFailing } from './result.js';
import { scoreLine, scorecardOf } from './scorecard/scorecard.js';
import { scorecardParagraphs } from './scorecard/terminal.js';
import { sideBySideTables } from './side-by-side.js';
import { coverageRows, gateFindings, isGreen, runNotes, summaryLine, targetLabel } from './summary.js';
import { type Paint, type TerminalOptions, painter, tableLines, terminalText } from './terminal-style.js';
import { count, printable } from './text.js';

const BRIEF = 10;
const BRIEF_CAUSES = 5;

function placeOf(result: Result, { file, line }: { file: string; line: number }): string {
  return `${pathFromWorkingFolder(result, file)}:${line}`;
}

function failureParagraph(result: Result, scenario: ScenarioResult, paint: Paint, verbose: boolean): string[] {
  const inferred = scenario.inferred || scenario.failure?.inferred ? ' [inferred]' : '';
  const heading = paint('bold', `${scenario.title} (${placeOf(result, scenario)})${inferred}`);
  const details = failureLines(result, scenario, verbose ? Infinity : BRIEF).map((line) => line && `  ${line}`);
  return [`${paint('red', scenario.status.toUpperCase())}  ${heading}`, '', ...details];
}

function diagnosticLines(result: Result, paint: Paint, listAll: boolean): string[] {
  const isError = (diagnostic: Diagnostic): boolean => diagnostic.severity === 'error' && !diagnostic.known;
  const minor = result.diagnostics.filter((diagnostic) => !isError(diagnostic));
  const hidden = new Set(listAll ? [] : minor.slice(BRIEF));
  const lines = result.diagnostics
    .filter((diagnostic) => !hidden.has(diagnostic))
    .map((diagnostic) => {
      const style = ({ error: 'red', warning: 'yellow', info: 'dim' } as const)[diagnostic.severity];
      const severity = paint(style, diagnostic.known ? 'known error' : diagnostic.severity);
      return `${printable(placeOf(result, diagnostic))}: ${severity}: ${printable(diagnostic.message)} ${paint('dim', `[${diagnostic.code}]`)}`;
    });
  return hidden.size > 0 ? [...lines, `… and ${hidden.size} more: see docproof lint, or add --verbose`] : lines;
}

function unsupportedLines(result: Result, paint: Paint, verbose: boolean): string[] {
  const causes = causesOf(result.scenarios.filter(({ status }) => status === 'unsupported'));
  const lines = causes.slice(0, verbose ? Infinity : BRIEF).map(({ text, scenarios }) => {
    const places = scenarios.slice(0, verbose ? Infinity : 1).map((scenario) => placeOf(result, scenario));
    const more = scenarios.length > places.length ? ` and ${scenarios.length - places.length} more` : '';
    return `${paint('yellow', 'UNSUPPORTED')}  ${printable(`${text} (${places.join(', ')}${more})`)}`;
  });
  return causes.length > lines.length
    ? [...lines, `… and ${count(causes.length - lines.length, 'more feature')}: add --verbose`]
    : lines;
}

/** Of what is new. One failure with one cause needs no table. */
function causeLines({ scenarios }: Result, paint: Paint, verbose: boolean): string[] {
  const causes = causesOf(scenarios.filter((scenario) => isFailing(scenario) && !scenario.known));
  if (causes.flatMap((cause) => cause.scenarios).length < 2) return [];
  const limits = verbose ? { rows: Infinity, width: 160 } : { rows: BRIEF_CAUSES, width: 76 };
  const [heading, ...rows] = tableLines(causeRows(causes, 'likeliest causes', limits));
  return [paint('bold', heading), ...rows];
}

function updateLines(result: Result, { file, diff, written, leftAlone }: PageUpdate, paint: Paint): string[] {
  const heading = `${paint('bold', written ? 'UPDATED' : 'WOULD UPDATE')}  ${printable(pathFromWorkingFolder(result, file))}`;
  const changes = diff
    .trimEnd()
    .split('\n')
    .map((line) => paint(line.startsWith('+') ? 'green' : line.startsWith('-') ? 'red' : 'dim', line));
  const refusals = leftAlone.map(
    ({ line, reason }) =>
      `${paint('yellow', 'LEFT ALONE')}  ${printable(`${placeOf(result, { file, line })}: ${reason}`)}`,
  );
  return [...(diff ? [heading, ...changes] : []), ...refusals];
}

function gateLines({ gate, scenarios }: Result, paint: Paint): string[] {
  if (!gate) return [];
  const notes = new Map(scenarios.map(({ id, worse }) => [id, worse]));
  const findings = gateFindings(gate).flatMap(([heading, ids]) => [
    `${heading}:`,
    ...ids.flatMap((id) => [`  ${id}`, ...(notes.get(id) ? [`    ${notes.get(id)}`] : [])]).map(printable),
  ]);
  const known = count(scenarios.filter((scenario) => scenario.known && isFailing(scenario)).length, 'known failure');
  return [
    ...findings,
    gate.passed ? paint('green', `The gate passes, with ${known}.`) : paint('red', 'The gate fails.'),
  ];
}

function closingLines(result: Result, paint: Paint): string[] {
  const amount = (severity: string): number => result.diagnostics.filter((item) => item.severity === severity).length;
  const findings = `${count(amount('error'), 'page error')}, ${count(amount('warning'), 'warning')}`;
  if (!result.target) return [findings];

  const time = result.durationMs === undefined ? '' : ` in ${(result.durationMs / 1000).toFixed(1)} s`;
  return [
    ...(result.incomplete ? [paint('red', `Incomplete: ${result.incomplete}`)] : []),
    ...runNotes(result).map((note) => paint('yellow', printable(note))),
    paint(isGreen(result) ? 'green' : 'red', summaryLine(result)),
    paint('dim', `on ${targetLabel(result)}${time}; ${findings}`),
  ];
}

export function terminalReport(result: Result, options: TerminalOptions = {}): string {
  const paint = painter(options);
  const verbose = options.verbose ?? false;
  const card = scorecardOf(result);
  if (card) {
    const score = paint('bold', scoreLine(card));
    return terminalText([
      ...scorecardParagraphs(result, card, paint, verbose),
      diagnosticLines(result, paint, verbose),
      gateLines(result, paint),
      [score, ...closingLines(result, paint)],
    ]);
  }
  const failures = result.scenarios.filter((scenario) => isFailing(scenario) && (verbose || !scenario.known));
  const remark = (label: string, scenario: ScenarioResult, text: string | undefined): string =>
    `${paint('yellow', label)}  ${printable(`${scenario.title} (${placeOf(result, scenario)}): ${text}`)}`;
  return terminalText([
    ...failures.map((scenario) => failureParagraph(result, scenario, paint, verbose)),
    ...(result.updates ?? []).map((update) => updateLines(result, update, paint)),
    unsupportedLines(result, paint, verbose),
    result.scenarios.filter(({ flaky }) => flaky).map((scenario) => remark('FLAKY', scenario, 'passed on a later try')),
    result.scenarios
      .filter(({ status }) => verbose && status === 'skipped')
      .map((scenario) => remark('SKIPPED', scenario, scenario.reason)),
    diagnosticLines(result, paint, verbose || !result.target),
    !result.target && result.coverage ? tableLines(coverageRows(result.coverage)) : [],
    ...agreementTables(result).map(tableLines),
    gateLines(result, paint),
    causeLines(result, paint, verbose),
    closingLines(result, paint),
  ]);
}

export function terminalSideBySide(results: readonly Result[]): string {
  const summaries = results.flatMap((result) =>
    [summaryLine(result), ...runNotes(result)].map((line) => printable(`${targetLabel(result)}: ${line}`)),
  );
  return terminalText([...sideBySideTables(results).map(tableLines), summaries]);
}
