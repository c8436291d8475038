import { distance } from 'fastest-levenshtein';
import { isRecord } from '../../reports/json-text.js';
import type { Value } from '../../reports/result.js';
import type { ExactMatcher, Mismatch } from '../match/mismatches.js';
import { joinPath } from '../match/stash.js';
import { type ValueNode, scalarsOf } from '../snippets/value-node.js';

const NAMING_KEY = /(^|_)(id|index|key)$/;
/** In so short a block, any wrong value is most of them. */
const FEW_VALUES = 3;
/** How many of the missing keys a wrong one is held against. */
export const RENAME_CANDIDATES = 20;

export function isRespelling(documented: string, actual: string): boolean {
  return distance(documented, actual) <= Math.min(2, Math.floor(documented.length / 4));
}

/** Whether a block and an answer are the same kind of thing, going by their outermost keys. */
export function isSameKindOfAnswer(node: ValueNode, body: Value, matcher: ExactMatcher): boolean {
  if (node.kind === 'array') return Array.isArray(body);
  if (node.kind !== 'object' || !isRecord(body)) return false;
  const missing = matcher.unmatchedKeys(node, body, []);
  const candidates = missing.slice(0, RENAME_CANDIDATES);
  const shared = node.entries
    .map((entry) => matcher.keyOf(entry, []))
    .filter((key) => Object.hasOwn(body, key) || candidates.some((other) => isRespelling(key, other))).length;
  if (shared === node.entries.length) return true;
  return shared > 0 && (missing.length === 0 || shared * 2 >= Math.max(node.entries.length, Object.keys(body).length));
}

function typeOf(value: Value): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  return typeof value === 'bigint' ? 'number' : typeof value;
}

function signOfOtherData({ path, expected, actual }: Mismatch): string | undefined {
  if (actual === undefined) return 'the target has nothing there';
  if (expected === undefined) return typeof path.at(-1) === 'number' ? 'the target has more items' : undefined;
  if (typeOf(expected) !== typeOf(actual)) return 'the target has another kind of value';
  if (actual === 0 && Number(expected) > 1) return 'the target has none of what the page counts';
  return NAMING_KEY.test(String(path.at(-1))) ? 'the target names another thing' : undefined;
}

/** What suggests that the block's author had other data or another request, and made no slip. */
export function signOfAnotherExample(node: ValueNode, mismatches: readonly Mismatch[]): string | undefined {
  const telling = mismatches.find(signOfOtherData);
  if (telling) return `${joinPath(telling.path)}: ${signOfOtherData(telling)}`;
  const values = [...scalarsOf(node)].length;
  const wrong = mismatches.filter(({ expected }) => expected !== undefined).length;
  return values > FEW_VALUES && wrong * 2 > values ? 'most of its values differ' : undefined;
}
