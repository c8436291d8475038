import { extname } from 'node:path';
import type { CompletionItem, Position } from 'vscode-languageserver';
import { settingsResolver } from '../config/page-settings.js';
import { RELEASE_WORDS } from '../config/releases.js';
import { filesOnDisk } from '../files/file-source.js';
import { relativePath } from '../files/paths.js';
import { MARKER_NAMES, MODIFIERS, type MarkerName } from '../pages/markers.js';
import { FIXTURE_EXTENSIONS } from '../scenarios/fixture-files.js';
import { CATCH_STATUSES } from '../snippets/expected-error.js';
import { type PageBuffer, configFor } from './open-page.js';
import { linesIn } from './problems.js';

const COMMENT = /^[\s>]*(?:\/\/|<!--|\{\/\*|%|\{%-?\s*comment\s*-?%\})\s*(.*)$/;
const KEYWORD = 14;

async function fixtureNames(buffer: PageBuffer): Promise<string[]> {
  const config = await configFor(buffer);
  const { setups } = settingsResolver(config)(relativePath(config.root, buffer.path));
  const files = setups === undefined ? [] : (filesOnDisk(config.root).list(setups) ?? []);
  return files.flatMap((file) =>
    FIXTURE_EXTENSIONS.includes(extname(file)) ? file.slice(0, -extname(file).length) : [],
  );
}

async function choices(
  buffer: PageBuffer,
  typed: string,
): Promise<{ words: readonly string[]; start: string } | undefined> {
  if (/^[A-Za-z]*$/.test(typed)) return { words: MARKER_NAMES.filter((name) => name !== 'AUTOSENSE'), start: typed };
  const [, marker, inside] = /^(TEST|TESTRESPONSE)\[([^\]]*)$/.exec(typed) ?? [];
  if (inside === undefined) return undefined;
  const [, modifier, start] = /(?:^|\s)(?:(\w+):(?:\S*,)?)?([^\s,:]*)$/.exec(inside) ?? [];
  if (start === undefined) return undefined;
  if (modifier === undefined) return { words: MODIFIERS[marker as MarkerName] ?? [], start };
  if (modifier === 'setup' || modifier === 'teardown') return { words: await fixtureNames(buffer), start };
  if (modifier === 'catch') return { words: [...CATCH_STATUSES.keys(), 'request', 'param'], start };
  return modifier === 'releases' ? { words: RELEASE_WORDS, start } : undefined;
}

/** Markers in a comment, their modifiers, and the values of those. */
export async function completionsAt(buffer: PageBuffer, { line, character }: Position): Promise<CompletionItem[]> {
  const typed = COMMENT.exec((linesIn(buffer.text)[line] ?? '').slice(0, character))?.[1];
  const found = typed === undefined ? undefined : await choices(buffer, typed);
  if (!found) return [];
  const range = { start: { line, character: character - found.start.length }, end: { line, character } };
  return found.words.map((label) => ({ label, kind: KEYWORD, textEdit: { range, newText: label } }));
}
