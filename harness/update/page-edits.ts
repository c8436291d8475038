import type { SourceLine } from '../files/source-lines.js';
import { type ExtractedPage, type Scenario, linesOf } from '../scenarios/scenario.js';
import { addsReserved, changeAroundFills } from './filled-lines.js';
import { doubtAboutPairing } from './pairing.js';
import { INCLUDED_TEXT, type LineChange, type Refusal, type Revision } from './revision.js';

export interface PageEdits {
  /** The revisions that may be made. */
  accepted: Revision[];
  /** To whole lines of the file, in order, without line ends. */
  changes: LineChange[];
  leftAlone: Refusal[];
}

interface Place {
  scenario: Scenario;
  at: number;
}

const LINE_END = /\r\n|\r|\n/;
const REDACTED = '[redacted]';

/** The change to the file's line, or why there can be none. What stands around the block's own text stays. */
function changeInFile(
  raw: string,
  source: SourceLine | undefined,
  { line, before, after }: LineChange,
  isSaved: boolean,
): LineChange | Refusal {
  const refuse = (reason: string): Refusal => ({ line, reason });
  if (source?.includedFrom) return refuse(INCLUDED_TEXT);
  const offset = source?.offset ?? 0;
  if (source && addsReserved(source, after.join('\n'))) return refuse('the new value would have to be escaped here');
  if (after.some((text) => text.includes(REDACTED)) && !before.includes(REDACTED))
    return refuse("the target's value holds a secret");
  if (isSaved && after.length !== 1) return refuse('lines cannot be added to a saved page, or taken from it');
  const own = raw.slice(offset).trimEnd();
  const texts = own === before ? after : source?.fills && changeAroundFills(source, after.join('\n'))?.split('\n');
  if (!texts) return refuse("the change would touch a variable or a tag of the site's");
  const [prefix, suffix] = [raw.slice(0, offset), raw.slice(offset + own.length)];
  return { line, before: raw, after: texts.map((text, at) => prefix + text + (at === texts.length - 1 ? suffix : '')) };
}

function refusalToPair(revision: Revision, { scenario, at }: Place, lines: readonly string[]): string | undefined {
  const isMarked = 'snippet' in scenario.steps[at];
  if (!isMarked && revision.doubt)
    return `${revision.doubt}, so this unmarked block may show other data. Mark it as a response to have it rewritten`;
  return doubtAboutPairing(scenario, at, lines);
}

/**
 * Pure: a page, its text and the `revisions` of its scenarios' outcomes give the edits to that text.
 * A block is changed whole or not at all, and only if it is certain which request it answers.
 */
export function editsOf(page: ExtractedPage, text: string, revisions: readonly Revision[]): PageEdits {
  const lines = text.split(LINE_END);
  const places = new Map<number | undefined, Place>(
    page.scenarios.flatMap((scenario) => scenario.steps.map((step, at) => [linesOf(step)[0]?.line, { scenario, at }])),
  );
  const outcomes = revisions.map((revision) => {
    const { line, changes, leftAlone } = revision;
    const place = places.get(line);
    if (!place || leftAlone.length > 0) return { revision, changes: [], leftAlone };
    const reason = refusalToPair(revision, place, lines);
    if (reason) return { revision, changes: [], leftAlone: [{ line, reason }] };
    const sources = new Map(linesOf(place.scenario.steps[place.at]).map((source) => [source.line, source]));
    const made = changes.map((change) =>
      changeInFile(lines[change.line - 1] ?? '', sources.get(change.line), change, page.isSaved ?? false),
    );
    const refusal = made.find((change) => 'reason' in change);
    return refusal
      ? { revision, changes: [], leftAlone: [refusal] }
      : { revision, changes: made as LineChange[], leftAlone: [] };
  });
  return {
    accepted: outcomes.filter(({ changes }) => changes.length > 0).map(({ revision }) => revision),
    changes: outcomes.flatMap(({ changes }) => changes).sort((left, right) => left.line - right.line),
    leftAlone: outcomes.flatMap(({ leftAlone }) => leftAlone),
  };
}

/** Each line keeps its own line end, and hands it on to the lines that it becomes. */
export function editedText(text: string, changes: readonly LineChange[]): string {
  const lines = text.split(/(?<=\n|\r(?!\n))/);
  for (const { line, before, after } of changes) {
    const end = lines[line - 1].slice(before.length);
    lines[line - 1] = after.length > 0 ? after.join(end || (LINE_END.exec(text)?.[0] ?? '\n')) + end : '';
  }
  return lines.join('');
}
