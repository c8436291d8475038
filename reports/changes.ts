import { describeDifference, pathFromWorkingFolder } from './failure-text.js';
import { toJsonText } from './json-text.js';
import { type Result, type ScenarioResult, type Status, isFailing } from './result.js';
import { type TerminalOptions, painter, terminalText } from './terminal-style.js';
import { printable, shorten } from './text.js';

export interface Change {
  id: string;
  file: string;
  line: number;
  before?: Status;
  after?: Status;
  detail?: string;
}

const HEADINGS = {
  regressed: 'regressed',
  failingDifferently: 'failing in a new way',
  fixed: 'fixed',
  new: 'new',
  gone: 'gone',
  otherwiseChanged: 'otherwise changed',
};

export type Changes = Record<keyof typeof HEADINGS, Change[]>;

/** How a scenario fails, without line numbers, which an edit elsewhere moves. */
function signature({ status, failure, cause, reason }: ScenarioResult): string {
  const values = failure?.differences
    .filter(({ path }) => path !== undefined)
    .map(({ path, expected, actual }) => [path, expected, actual]);
  return toJsonText([status, values?.length ? values : (cause ?? reason)]);
}

function kindOfChange(before: ScenarioResult, after: ScenarioResult): keyof Changes | undefined {
  if (before.notRun || after.notRun) return undefined;
  if (isFailing(before) && isFailing(after))
    return signature(before) === signature(after) ? undefined : 'failingDifferently';
  if (before.status === after.status) return undefined;
  if (isFailing(after) || (before.status === 'passed' && after.status === 'unsupported')) return 'regressed';
  return after.status === 'passed' && before.status !== 'skipped' ? 'fixed' : 'otherwiseChanged';
}

export function changesBetween(older: Result, newer: Result): Changes {
  const changes: Changes = {
    regressed: [],
    failingDifferently: [],
    fixed: [],
    new: [],
    gone: [],
    otherwiseChanged: [],
  };
  const earlier = new Map(older.scenarios.map((scenario) => [scenario.id, scenario]));
  for (const after of newer.scenarios) {
    const { id, file, line, failure } = after;
    const before = earlier.get(id);
    earlier.delete(id);
    const kind = before ? kindOfChange(before, after) : 'new';
    const detail = failure ? describeDifference(failure) : after.reason;
    if (kind) changes[kind].push({ id, file, line, before: before?.status, after: after.status, detail });
  }
  changes.gone = [...earlier.values()].map(({ id, file, line, status }) => ({ id, file, line, before: status }));
  return changes;
}

export function changesReport(changes: Changes, newer: Result, options: TerminalOptions = {}): string {
  const paint = painter(options);
  const kinds = Object.keys(HEADINGS) as (keyof Changes)[];
  const describe = ({ id, file, line, before, after, detail }: Change): string[] => [
    printable(
      `  ${id} (${pathFromWorkingFolder(newer, file)}:${line}): ${[before, after].filter(Boolean).join(' → ')}`,
    ),
    ...(detail ? [`    ${printable(shorten(detail, 300))}`] : []),
  ];
  const sections = kinds
    .filter((kind) => changes[kind].length > 0)
    .map((kind) => [
      paint(kind === 'regressed' ? 'red' : kind === 'fixed' ? 'green' : 'bold', HEADINGS[kind].toUpperCase()),
      ...changes[kind].flatMap(describe),
    ]);
  const warning = newer.incomplete ? [paint('red', `The newer run is incomplete: ${newer.incomplete}`)] : [];
  return terminalText([
    ...sections,
    [...warning, kinds.map((kind) => `${changes[kind].length} ${HEADINGS[kind]}`).join(', ')],
  ]);
}
