import { isRecord, toJsonText } from '../../reports/json-text.js';
import type { Value } from '../../reports/result.js';
import type { Path } from '../match/stash.js';
import { parseJsonNodes } from '../snippets/json-nodes.js';
import type { ValueNode } from '../snippets/value-node.js';

/** Writes a target's values in the style of the block that they go into. */
export class ValueWriter {
  private readonly colon: string;
  private readonly step: string;
  private readonly response?: ValueNode;
  private readonly members = new Map<ValueNode, Map<string, ValueNode>>();

  constructor(blockText: string, responseText: string) {
    this.colon = /"( ?: ?)/.exec(blockText.replace(/"(?:[^"\\\n]|\\.)*"/g, '"'))?.[1] ?? ': ';
    const [outer = '', inner] = [...new Set(blockText.match(/^[ \t]*(?=\S)/gm))];
    this.step = inner?.slice(outer.length) || '  ';
    try {
      this.response = parseJsonNodes(responseText);
    } catch {
      // A YAML response has no spellings to keep.
    }
  }

  /** On one line, unless `indent` is given. */
  value(value: Value, path: Path, indent?: string): string {
    if (typeof value === 'number') return this.spelling(value, path) ?? String(value);
    if (!Array.isArray(value) && !isRecord(value)) return toJsonText(value);
    const inner = indent === undefined ? undefined : indent + this.step;
    const [open, close] = Array.isArray(value) ? '[]' : '{}';
    const members = Array.isArray(value)
      ? value.map((item, at) => this.value(item, [...path, at], inner))
      : Object.keys(value).map((key) => this.entry(key, value[key], path, inner));
    if (members.length === 0) return open + close;
    return inner === undefined
      ? `${open} ${members.join(', ')} ${close}`
      : `${open}\n${inner}${members.join(`,\n${inner}`)}\n${indent}${close}`;
  }

  entry(key: string, value: Value, parent: Path, indent?: string): string {
    return JSON.stringify(key) + this.colon + this.value(value, [...parent, key], indent);
  }

  private memberOf(node: ValueNode | undefined, key: string): ValueNode | undefined {
    if (node?.kind !== 'object') return undefined;
    const members = this.members.get(node) ?? new Map(node.entries.map((entry) => [entry.key, entry.value]));
    this.members.set(node, members);
    return members.get(key);
  }

  /** The target's own, such as `1.0`. */
  private spelling(value: number, path: Path): string | undefined {
    const node = path.reduce(
      (parent: ValueNode | undefined, key) =>
        parent?.kind === 'array' ? parent.items[Number(key)] : this.memberOf(parent, String(key)),
      this.response,
    );
    return node?.kind === 'scalar' && node.value === value ? node.spelling : undefined;
  }
}
