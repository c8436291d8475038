import { pathFromWorkingFolder } from './failure-text.js';
import type { Result, Status } from './result.js';
import { type TerminalOptions, painter, terminalText } from './terminal-style.js';
import { printable, shorten } from './text.js';

export interface Change {
  id: string;
  /** Its id in the older run, if that was another. */
  formerId?: string;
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
  newPageErrors: 'new page errors',
};

export type Changes = Record<keyof typeof HEADINGS, Change[]>;

export function changesReport(changes: Changes, newer: Result, options: TerminalOptions = {}): string {
  const paint = painter(options);
  const kinds = Object.keys(HEADINGS) as (keyof Changes)[];
  const describe = ({ id, file, line, before, after, detail }: Change): string[] => [
    printable(
      [`  ${id} (${pathFromWorkingFolder(newer, file)}:${line})`, [before, after].filter(Boolean).join(' → ')]
        .filter(Boolean)
        .join(': '),
    ),
    ...(detail ? [`    ${printable(shorten(detail, 300))}`] : []),
  ];
  const sections = kinds
    .filter((kind) => changes[kind].length > 0)
    .map((kind) => [
      paint(kind === 'regressed' ? 'red' : kind === 'fixed' ? 'green' : 'bold', HEADINGS[kind].toUpperCase()),
      ...changes[kind].flatMap(describe),
    ]);
  const counted = kinds.filter((kind) => kind !== 'newPageErrors' || changes[kind].length > 0);
  const warning = newer.incomplete ? [paint('red', `The newer run is incomplete: ${newer.incomplete}`)] : [];
  return terminalText([
    ...sections,
    [...warning, counted.map((kind) => `${changes[kind].length} ${HEADINGS[kind]}`).join(', ')],
  ]);
}
