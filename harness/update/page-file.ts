import { resolve } from 'node:path';
import { structuredPatch } from 'diff';
import type { PageUpdate } from '../../reports/result.js';
import { encodeText, readTextFile, splitLines } from '../files/text-file.js';
import { writeAtomically } from '../files/write-atomically.js';
import type { SourceLine } from '../files/source-lines.js';
import { type ExtractedPage, linesOf } from '../scenarios/scenario.js';
import { INCLUDED_TEXT, type LineChange, type Revision } from './revision.js';

function unifiedDiff(file: string, before: string, after: string): string {
  const [older, newer] = [before, after].map((text) => `${splitLines(text).join('\n')}\n`);
  const { hunks } = structuredPatch(file, file, older, newer, undefined, undefined, { context: 1 });
  return hunks
    .flatMap((hunk) => [`@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`, ...hunk.lines])
    .join('\n');
}

/** The file's line with a change made, or why it cannot be. What stands around the block's own text stays. */
function changeLine(
  raw: string,
  source: SourceLine | undefined,
  { before, after }: LineChange,
  isSaved: boolean,
): { text: string } | string {
  if (source?.includedFrom) return INCLUDED_TEXT;
  const offset = source?.offset ?? 0;
  if (raw.slice(offset).trimEnd() !== before) return 'the line is no longer as it was read';
  if (after.some((text) => text.includes('[redacted]') && !before.includes('[redacted]')))
    return "the target's value holds a secret";
  if (isSaved && after.length !== 1) return 'lines cannot be added to a saved page, or taken from it';
  const [prefix, suffix] = [raw.slice(0, offset), raw.slice(offset + before.length)];
  const lineEnd = /\r\n|\r|\n/.exec(suffix)?.[0] ?? '\n';
  return { text: after.map((text, at) => prefix + text + (at === after.length - 1 ? suffix : lineEnd)).join('') };
}

/** Makes the revisions in the page's file, in its own encoding and line ends. A block is changed whole or not at all. */
export function applyRevisions(page: ExtractedPage, revisions: readonly Revision[], write: boolean): PageUpdate {
  const path = resolve(page.settings.root, page.file);
  const original = readTextFile(path);
  let lines = original.text.split(/(?<=\n|\r(?!\n))/);
  const sources = new Map(
    page.scenarios.flatMap(({ steps }) => steps.flatMap(linesOf)).map((source) => [source.line, source]),
  );
  const leftAlone = revisions.flatMap((revision) => revision.leftAlone);
  for (const { changes } of revisions) {
    const edited = [...lines];
    const problems = changes.flatMap((change) => {
      const outcome = changeLine(lines[change.line - 1] ?? '', sources.get(change.line), change, page.isSaved ?? false);
      if (typeof outcome === 'string') return { line: change.line, reason: outcome };
      edited[change.line - 1] = outcome.text;
      const fits = encodeText({ ...original, text: outcome.text });
      return fits
        ? []
        : { line: change.line, reason: `the file's encoding, ${original.encoding}, cannot hold the new value` };
    });
    leftAlone.push(...problems.slice(0, 1));
    if (problems.length === 0) lines = edited;
  }
  const text = lines.join('');
  const bytes = write && text !== original.text ? encodeText({ ...original, text }) : undefined;
  if (bytes) writeAtomically(path, bytes);
  return {
    file: page.file,
    diff: unifiedDiff(page.file, original.text, text),
    written: bytes !== undefined,
    leftAlone,
  };
}
