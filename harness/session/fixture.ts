import { statSync } from 'node:fs';
import { readTextFile } from '../files/text-file.js';
import { type SourceLine, sourceLines } from '../files/source-lines.js';
import { type BlockItem, parseRequestBlock } from '../snippets/request-block.js';
import type { RequestSyntax } from '../snippets/request-syntax.js';
import { parseTestSteps } from '../snippets/test-steps.js';
import { TracedText } from '../snippets/traced-text.js';
import { parseYamlNode } from '../snippets/yaml-nodes.js';

const parsed = new Map<string, { modified: number; syntax: RequestSyntax; items: BlockItem[] }>();

export function yamlStepItems(lines: readonly SourceLine[]): BlockItem[] {
  const traced = TracedText.fromLines(lines);
  return [{ kind: 'steps', steps: parseTestSteps(parseYamlNode(traced), traced), traced }];
}

/** Parsed once, and again when the file changes. */
export function readFixture(path: string, syntax: RequestSyntax): BlockItem[] {
  const modified = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const cached = parsed.get(path);
  if (cached?.modified === modified && cached.syntax === syntax) return cached.items;
  const lines = sourceLines(readTextFile(path).text);
  const items = path.endsWith('.console')
    ? parseRequestBlock(TracedText.fromLines(lines), syntax)
    : yamlStepItems(lines);
  parsed.set(path, { modified, syntax, items });
  return items;
}

/** For a failure's excerpt. A fixture that cannot be read has none. */
export function fixtureLines(path: string): SourceLine[] {
  try {
    return sourceLines(readTextFile(path).text);
  } catch {
    return [];
  }
}
