import { isDeepStrictEqual } from 'node:util';
import { type ExtractedPage, linesOf } from '../scenarios/scenario.js';
import { type PageEdits, editedText, editsOf } from './page-edits.js';
import { type Revision, changedLines } from './revision.js';

/** Reads another text as the same page. */
export type Extract = (text: string) => Promise<ExtractedPage>;

/** What a page tests, whatever lines that stands on. */
function outline({ scenarios }: ExtractedPage, revisions: readonly Revision[]): unknown {
  const byLine = new Map<number | undefined, Revision>(revisions.map((revision) => [revision.line, revision]));
  return scenarios.map(({ id, steps }) => ({
    id,
    steps: steps.map((step) => {
      const lines = changedLines(linesOf(step), byLine.get(linesOf(step)[0]?.line)?.changes ?? []);
      return [step.kind, lines.map(({ text }) => text.trim())];
    }),
  }));
}

function hasNewFinding(before: ExtractedPage, after: ExtractedPage): boolean {
  const allowed = new Map<string, number>();
  for (const { code } of before.diagnostics) allowed.set(code, (allowed.get(code) ?? 0) + 1);
  for (const { code } of after.diagnostics) allowed.set(code, (allowed.get(code) ?? 0) - 1);
  return [...allowed.values()].some((left) => left < 0);
}

/**
 * The edits after which the page, extracted again, has the very blocks that were found to match, and is otherwise
 * the same. A new value could be taken for a tag or a variable of the site's.
 */
export async function verifiedEdits(
  page: ExtractedPage,
  text: string,
  revisions: readonly Revision[],
  extract: Extract,
): Promise<PageEdits> {
  const holds = async (some: readonly Revision[]): Promise<boolean> => {
    const after = await extract(editedText(text, editsOf(page, text, some).changes));
    return !hasNewFinding(page, after) && isDeepStrictEqual(outline(after, []), outline(page, some));
  };
  const grow = async (sound: Revision[], tried: Revision[]): Promise<Revision[]> => {
    if (tried.length === 0 || (await holds([...sound, ...tried]))) return [...sound, ...tried];
    const half = tried.length >> 1;
    return half === 0 ? sound : grow(await grow(sound, tried.slice(0, half)), tried.slice(half));
  };
  const { accepted, leftAlone } = editsOf(page, text, revisions);
  const sound = new Set(await grow([], accepted));
  const reason = 'with the new value in it, the page would be read in another way';
  const unsound = accepted.filter((revision) => !sound.has(revision)).map(({ line }) => ({ line, reason }));
  return {
    ...editsOf(page, text, [...sound]),
    leftAlone: [...leftAlone, ...unsound].sort((left, right) => left.line - right.line),
  };
}
