import { type Document, type Node, LineCounter, isMap, isNode, isScalar, parseDocument, visit } from 'yaml';
import type { core, ZodType } from 'zod';
import { UsageError, messageOf } from '../errors.js';
import { suggestion } from '../suggestion.js';
import { readInputFile } from './text-file.js';
import { describeLookAlike } from './look-alikes.js';

export function lookAlikeAdvice(text = ''): string | undefined {
  const character = describeLookAlike(text);
  return character && `this line has ${character}. Type the plain ASCII character.`;
}

/** A YAML file whose faults are reported with their line. */
export class YamlFile {
  readonly document: Document;
  private readonly lines = new LineCounter();

  constructor(readonly path: string) {
    // YAML forbids tabs as indentation, but editors put them there.
    const text = readInputFile(path).replace(/^[ \t]+/gm, (indent) => indent.replaceAll('\t', '    '));
    // The parser's own search for repeated keys takes quadratic time, which a large baseline feels.
    this.document = parseDocument(text, { lineCounter: this.lines, prettyErrors: false, uniqueKeys: false });
    const [error] = this.document.errors;
    if (error) {
      const { line } = this.lines.linePos(error.pos[0]);
      throw new UsageError(`${path}:${line}: ${lookAlikeAdvice(text.split('\n')[line - 1]) ?? error.message}`);
    }
    visit(this.document, { Map: (_key, { items }) => this.rejectRepeatedKeys(items.map(({ key }) => key)) });
  }

  /** The content, checked. `knownKeys` gives the keys to suggest for a misspelt one. */
  parse<T>(schema: ZodType<T>, knownKeys: (path: readonly PropertyKey[]) => string[]): T {
    const parsed = schema.safeParse(this.content());
    if (parsed.success) return parsed.data;
    const describe = (issue: core.$ZodIssue): string[] =>
      issue.code === 'unrecognized_keys'
        ? issue.keys.map((key) =>
            this.problem(
              [...issue.path, key],
              lookAlikeAdvice(key) ?? `unknown key. ${suggestion(key, knownKeys(issue.path))}`,
            ),
          )
        : [this.problem(issue.path, issue.message)];
    throw new UsageError(parsed.error.issues.flatMap(describe).join('\n'));
  }

  /** A message about the value at `path`, with the file and line. */
  problem(path: readonly PropertyKey[], message: string): string {
    return `${this.path}:${this.lineOf(path)}: ${path.length > 0 ? `${path.join('.')}: ` : ''}${message}`;
  }

  /** The same, about a node of the document. */
  problemAt({ range }: Node, message: string): string {
    return `${this.path}:${this.lines.linePos(range?.[0] ?? 0).line}: ${message}`;
  }

  private rejectRepeatedKeys(keys: readonly unknown[]): void {
    const seen = new Set<unknown>();
    for (const key of keys.filter(isScalar)) {
      if (seen.has(key.value))
        throw new UsageError(this.problemAt(key, `Map keys must be unique, and "${String(key.value)}" is here twice.`));
      seen.add(key.value);
    }
  }

  private content(): unknown {
    try {
      return this.document.toJS() ?? {};
    } catch (error) {
      throw new UsageError(`${this.path}:1: ${messageOf(error)}`);
    }
  }

  private lineOf(path: readonly PropertyKey[]): number {
    if (path.length === 0) return 1;
    const parent = this.document.getIn(path.slice(0, -1), true);
    const pair = isMap(parent) ? parent.items.find(({ key }) => isScalar(key) && key.value === path.at(-1)) : undefined;
    const node = pair?.key ?? this.document.getIn(path, true);
    return isNode(node) && node.range ? this.lines.linePos(node.range[0]).line : this.lineOf(path.slice(0, -1));
  }
}
