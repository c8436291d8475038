import { agreementTables } from './agreement.js';
import { failureLines, pathFromWorkingFolder } from './failure-text.js';
import { type Result, type ScenarioResult, isFailing } from './result.js';
import { type Scorecard, areaRows, featureRows, scoreLine, scorecardOf } from './scorecard/scorecard.js';
import { workListOf } from './scorecard/work-list.js';
import { causeTable, sideBySideTables } from './side-by-side.js';
import { coverageRows, gateFindings, runNotes, summaryLine, targetLabel } from './summary.js';
import { VERDICTS, byChapter, tally } from './tally.js';
import { count, printable, sentence, shorten } from './text.js';
import { runVerdict } from './verdict.js';

/** A pull-request comment may have 65,536 characters. This counts bytes, and leaves room for the last line. */
const MAX_BYTES = 65_000;
const MAX_TABLE_ROWS = 100;
const MAX_EXAMPLES = 10;

/** Entities leave nothing for Markdown, HTML, mentions or automatic links to act on. */
function text(raw: string): string {
  return printable(shorten(raw, 400)).replace(
    /[\\`*[\]<>&|~$@#!]|(?<![a-z0-9])_|_(?![a-z0-9])|:(?=\/\/|\w+:)|(?<=www)\.|^[-+=]/gi,
    (character) => (character === '@' ? '@&#8203;' : `&#${character.charCodeAt(0)};`),
  );
}

function fenced(lines: readonly string[], width = 400): string {
  const content = lines.map((line) => shorten(line, width)).join('\n');
  const fence = '`'.repeat(Math.max(2, ...[...content.matchAll(/`+/g)].map(([run]) => run.length)) + 1);
  return `${fence}text\n${content}\n${fence}`;
}

function table([heading, ...rows]: readonly string[][]): string {
  const line = (cells: readonly string[]): string => `| ${cells.map(text).join(' | ')} |`;
  const shown =
    rows.length > MAX_TABLE_ROWS
      ? [...rows.slice(0, MAX_TABLE_ROWS - 1), [`… ${rows.length - MAX_TABLE_ROWS} more`], rows[rows.length - 1]]
      : rows;
  return [line(heading), `|---|${'--:|'.repeat(heading.length - 1)}`, ...shown.map(line)].join('\n');
}

function failureSection(result: Result, scenario: ScenarioResult): string {
  const place = `${pathFromWorkingFolder(result, scenario.file)}:${scenario.line}`;
  return `### ${scenario.status}: ${text(scenario.title)} (${text(place)})\n\n${fenced(failureLines(result, scenario, 5))}`;
}

/** As many of the sections as fit, the most important first. */
function withinLimit(sections: readonly string[]): string {
  let bytes = 0;
  const fitting = sections.filter((section) => (bytes += new TextEncoder().encode(section).length + 2) <= MAX_BYTES);
  const left = sections.length - fitting.length;
  return `${[...fitting, ...(left > 0 ? [`… and ${count(left, 'more item')}, left out for size. The html report has all.`] : [])].join('\n\n')}\n`;
}

/** The requests of the first causes take the place of each scenario's failure. */
function scorecardSections(result: Result, card: Scorecard): string[] {
  const imperfect = card.areas
    .flatMap(({ features }) => features)
    .filter(({ state, scenarios }) => scenarios > 0 && state !== 'works');
  const examples = workListOf(result)
    .slice(0, MAX_EXAMPLES)
    .map(({ cause, gain, example }) =>
      [
        `### ${text(cause)}`,
        `Fix this to gain ${gain}. ${text(example.difference)}`,
        fenced(example.curl, Infinity),
      ].join('\n\n'),
    );
  return [...(imperfect.length > 0 ? [table(featureRows(imperfect))] : []), ...examples];
}

export function markdownReport(result: Result): string {
  const { scenarios, diagnostics, gate, target } = result;
  const chapters = [...byChapter(scenarios)].map(([name, own]) => [name, ...Object.values(tally(own)).map(String)]);
  const diagnosticItems = (severity: string): string[] =>
    diagnostics
      .filter((diagnostic) => diagnostic.severity === severity && !diagnostic.known)
      .map(
        ({ file, line, code, message }) =>
          `- **${severity}** ${text(`${pathFromWorkingFolder(result, file)}:${line}`)}: ${text(message)} (${text(code)})`,
      );
  const notes = new Map(scenarios.map(({ id, worse }) => [id, worse]));
  const gateItems = (gate ? gateFindings(gate) : []).map(([heading, ids]) =>
    [
      `**${heading}:** ${ids.length}\n`,
      ...ids.slice(0, 20).map((id) => `- ${text([id, notes.get(id) ?? []].flat().join(': '))}`),
      ...(ids.length > 20 ? ['- …'] : []),
    ].join('\n'),
  );
  const verdict = runVerdict(result);
  const card = scorecardOf(result);
  return withinLimit([
    `## docproof: ${verdict.passed ? 'passed' : 'failed'}`,
    `**${text(sentence(verdict.reasons.join('; ')))}**`,
    ...(card ? [`**${scoreLine(card)}**`] : []),
    ...(target
      ? [
          `${summaryLine(result)}, on ${text(targetLabel(result))}.`,
          table(card ? areaRows(card) : [['chapter', ...VERDICTS], ...chapters]),
        ]
      : []),
    ...runNotes(result).map(text),
    ...gateItems,
    ...[...causeTable(result), ...agreementTables(result)].map(table),
    ...diagnosticItems('error'),
    ...(card ? scorecardSections(result, card) : []),
    ...scenarios
      .filter((scenario) => !card && isFailing(scenario) && !scenario.known)
      .map((scenario) => failureSection(result, scenario)),
    ...scenarios.filter(({ flaky }) => flaky).map(({ id }) => `- **flaky** ${text(id)}`),
    ...(result.coverage ? [table(coverageRows(result.coverage))] : []),
    ...diagnosticItems('warning'),
  ]);
}

export function markdownSideBySide(results: readonly Result[]): string {
  return withinLimit([
    `## docproof: ${count(results.length, 'run')}`,
    ...results.flatMap((result) => runNotes(result).map((note) => text(`${targetLabel(result)}: ${note}`))),
    ...sideBySideTables(results).map(table),
  ]);
}
