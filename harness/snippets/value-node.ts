import type { Value } from '../../reports/result.js';

interface Range {
  start: number;
  end: number;
}

export interface ScalarNode extends Range {
  kind: 'scalar';
  value: null | boolean | number | bigint | string;
  /** How a number is spelt, since `1.0` is not `1` to a server. */
  spelling?: string;
  /** A `"""` string, whose lines have lost the spaces at their ends, as every line of a page does. */
  hasTrimmedLines?: boolean;
}

export interface ArrayNode extends Range {
  kind: 'array';
  items: ValueNode[];
}

export interface Entry {
  key: string;
  start: number;
  value: ValueNode;
}

export interface ObjectNode extends Range {
  kind: 'object';
  entries: Entry[];
  /** `...` stands among its entries. */
  elided?: boolean;
}

/** `...`: any value, or in an array any number of items. */
export interface ElisionNode extends Range {
  kind: 'elision';
}

/** A value of a page, with the range of text that it was read from. */
export type ValueNode = ScalarNode | ArrayNode | ObjectNode | ElisionNode;

export function plainValue(node: ValueNode): Value {
  if (node.kind === 'scalar') return node.value;
  if (node.kind === 'array') return node.items.map(plainValue);
  if (node.kind === 'elision') return '...';
  return Object.fromEntries(node.entries.map(({ key, value }) => [key, plainValue(value)]));
}

export function entryOf(node: ValueNode | undefined, key: string): ValueNode | undefined {
  return node?.kind === 'object' ? node.entries.find((entry) => entry.key === key)?.value : undefined;
}

/** A list, or a single value as a list of one. */
export function itemsOf(node: ValueNode | undefined): ValueNode[] {
  if (!node) return [];
  return node.kind === 'array' ? node.items : [node];
}

/** A scalar as text, and a list as its items with commas between. */
export function textOf(node: ValueNode): string {
  if (node.kind === 'scalar') return node.spelling ?? String(node.value ?? '');
  return node.kind === 'array' ? node.items.map(textOf).join(',') : '';
}

export function nodeToJsonText(node: ValueNode): string {
  if (node.kind === 'array') return `[${node.items.map(nodeToJsonText).join(',')}]`;
  if (node.kind === 'object') {
    return `{${node.entries.map(({ key, value }) => `${JSON.stringify(key)}:${nodeToJsonText(value)}`).join(',')}}`;
  }
  if (node.kind === 'elision') return '...';
  return typeof node.value === 'string' ? JSON.stringify(node.value) : (node.spelling ?? String(node.value));
}

export function* scalarsOf(node: ValueNode): Generator<ScalarNode> {
  if (node.kind === 'scalar') yield node;
  if (node.kind === 'array') for (const item of node.items) yield* scalarsOf(item);
  if (node.kind === 'object') for (const { value } of node.entries) yield* scalarsOf(value);
}
