import { PageError } from '../errors.js';
import { suggestion } from '../suggestion.js';
import { type Entry, type ValueNode, entryOf, itemsOf, textOf } from './value-node.js';

export function invalid(line: number, message: string): PageError {
  return new PageError('invalid-step', line, message);
}

export function entriesOf(node: ValueNode | undefined, line: number, example: string): Entry[] {
  if (node?.kind === 'object') return node.entries;
  if (!node || (node.kind === 'scalar' && node.value === null)) return [];
  throw invalid(line, `Expected a mapping here, as in ${example}.`);
}

export function optionalText(node: ValueNode, key: string): string | undefined {
  const value = entryOf(node, key);
  return value && textOf(value);
}

export function textsAt(node: ValueNode, key: string): string[] {
  return itemsOf(entryOf(node, key)).map(textOf);
}

export function checkKeys(name: string, node: ValueNode, line: number, keys: readonly string[]): void {
  const unknown = entriesOf(node, line, `${name}: { ${keys[0]}: … }`).find(({ key }) => !keys.includes(key));
  if (unknown) throw invalid(line, `"${name}" has no key "${unknown.key}". ${suggestion(unknown.key, keys)}`);
}
