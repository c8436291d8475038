import { causesOf } from './causes/causes.js';
import { causeRows } from './causes/table.js';
import { type Result, type ScenarioResult, compareText } from './result.js';
import { targetLabel } from './summary.js';
import { type Tally, VERDICTS, chapterNamer, groupBy, tally } from './tally.js';
import { percent } from './text.js';

export interface MatrixRow {
  name: string;
  /** One for each run. */
  cells: Tally[];
}

/** Several runs, as a matrix of targets and as each target's course over time. */
export interface SideBySide {
  /** The latest run of each target. */
  latest: Result[];
  /** The runs, oldest first, of each target that has several. */
  histories: Result[][];
}

export function sideBySide(results: readonly Result[]): SideBySide {
  const names = [...new Set(results.map(({ target }) => target?.name))];
  const runs = names.map((name) =>
    results
      .filter(({ target }) => target?.name === name)
      .sort((left, right) => compareText(left.startedAt ?? '', right.startedAt ?? '')),
  );
  return { latest: runs.map((own) => own[own.length - 1]), histories: runs.filter((own) => own.length > 1) };
}

export function matrixRows(runs: readonly Result[], by: 'chapter' | 'API'): MatrixRow[] {
  const chapterOf = chapterNamer(runs.flatMap((run) => run.scenarios.map(({ file }) => file)));
  const keysOf = (scenario: ScenarioResult): string | string[] =>
    by === 'chapter' ? chapterOf(scenario.file) : scenario.apis;
  const groups = runs.map((run) => groupBy(run.scenarios, keysOf));
  const names = [...new Set(groups.flatMap((group) => [...group.keys()]))].sort(compareText);
  return [
    ...names.map((name) => ({ name, cells: groups.map((group) => tally(group.get(name) ?? [])) })),
    { name: 'all scenarios', cells: runs.map((run) => tally(run.scenarios)) },
  ];
}

/** How many passed, of those that ran. */
export function passRate(counts: Tally): { passed: number; ran: number } {
  const passed = counts.verified + counts['only ran'];
  return { passed, ran: passed + counts.failed + counts.errored + counts.unsupported };
}

function cellText(counts: Tally): string {
  const { passed, ran } = passRate(counts);
  return ran === 0 ? '–' : `${passed}/${ran} ${percent(passed, ran)} (${counts.verified} verified)`;
}

/** For the formats that are text: tables, each with a heading row. */
export function sideBySideTables(results: readonly Result[]): string[][][] {
  const { latest, histories } = sideBySide(results);
  const matrices = (['chapter', 'API'] as const).map((by) => [
    [by, ...latest.map(targetLabel)],
    ...matrixRows(latest, by).map(({ name, cells }) => [name, ...cells.map(cellText)]),
  ]);
  const trends = histories.map((runs) => [
    [`runs of ${runs[0].target?.name}`, ...VERDICTS],
    ...runs.map((run) => [run.startedAt ?? '?', ...Object.values(tally(run.scenarios)).map(String)]),
  ]);
  return [...latest.flatMap(causeTable), ...(latest.length > 1 ? matrices : []), ...trends];
}

/** The likeliest causes: one table, or none if all is well. */
export function causeTable(result: Result): string[][][] {
  const causes = causesOf(result.scenarios);
  const heading = `likeliest causes on ${targetLabel(result)}`;
  return causes.length > 0 ? [causeRows(causes, heading, { rows: 10, width: 100 })] : [];
}
