import { isRecord } from '../../reports/json-text.js';
import type { Value } from '../../reports/result.js';

type Pattern = readonly string[];

/** What is left of a pattern below `key`. A key may have dots of its own, as a field's name does. */
function below(pattern: Pattern, key: string): Pattern[] {
  if (pattern[0] === '**') return [pattern, ...below(pattern.slice(1), key)];
  if (pattern[0] === '*') return [pattern.slice(1)];
  const length = key.split('.').length;
  return pattern.slice(0, length).join('.') === key && pattern.length >= length ? [pattern.slice(length)] : [];
}

function kept(value: Value, patterns: readonly Pattern[]): Value | undefined {
  if (patterns.some(({ length }) => length === 0)) return value;
  if (patterns.length === 0) return undefined;
  if (Array.isArray(value)) {
    const items = value.flatMap((item) => [kept(item, patterns)]).filter((item) => item !== undefined);
    return items.length > 0 ? items : undefined;
  }
  const entries = Object.entries(isRecord(value) ? value : {}).flatMap(([key, item]) => {
    const own = kept(
      item,
      patterns.flatMap((pattern) => below(pattern, key)),
    );
    return own === undefined ? [] : [[key, own] as const];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** The parts of a body under some dotted paths, through lists. `*` is any key, and `**` any number of them. */
export function onlyPaths(body: Value, paths: readonly string[]): Value {
  return (
    kept(
      body,
      paths.map((path) => path.split('.')),
    ) ?? {}
  );
}
