import { isRecord, toJsonText, valueAt } from '../../reports/json-text.js';
import type { Difference, Value } from '../../reports/result.js';
import { showValue } from '../../reports/text.js';
import { PageError } from '../errors.js';
import { toDifference } from '../match/differences.js';
import { ExactMatcher, isNumeric } from '../match/mismatches.js';
import { type Stash, splitPath } from '../match/stash.js';
import { PagePattern } from '../snippets/java-regex.js';
import type { Assertion } from '../snippets/test-steps.js';
import type { TracedText } from '../snippets/traced-text.js';
import { type ValueNode, plainValue } from '../snippets/value-node.js';

type Numeric = number | bigint;

const INSTANT = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(?:\.(\d{1,9}))?(Z|[+-]\d\d:\d\d)$/;
const ORDERS: Record<string, [words: string, holds: (actual: Numeric, bound: Numeric) => boolean]> = {
  gt: ['more than', (actual, bound) => actual > bound],
  gte: ['at least', (actual, bound) => actual >= bound],
  lt: ['less than', (actual, bound) => actual < bound],
  lte: ['at most', (actual, bound) => actual <= bound],
};

function isTruthy(value: Value | undefined): boolean {
  return (
    value != null && !['', 'false', '0'].includes((typeof value === 'string' ? value : toJsonText(value)).toLowerCase())
  );
}

function lengthOf(value: Value | undefined): number | undefined {
  if (typeof value === 'string' || Array.isArray(value)) return value.length;
  return isRecord(value) ? Object.keys(value).length : undefined;
}

/** In nanoseconds, since servers give times finer than a `Date` holds. */
function instantOf(value: Value | undefined): bigint | undefined {
  const [, seconds, fraction = '', zone] = (typeof value === 'string' && INSTANT.exec(value)) || [];
  const millis = Date.parse(`${seconds}${zone}`);
  return Number.isNaN(millis) ? undefined : BigInt(millis) * 1_000_000n + BigInt(fraction.padEnd(9, '0'));
}

/** A list holds the item, where an object may have further keys. A string holds the text. */
function contains(actual: Value | undefined, node: ValueNode, expected: Value, matcher: ExactMatcher): boolean {
  if (typeof actual === 'string') return typeof expected === 'string' && actual.includes(expected);
  const isThere = (item: Value): boolean =>
    matcher
      .mismatches(node, item)
      .every((mismatch) => mismatch.expected === undefined && mismatch.path.length === 1 && isRecord(item));
  return Array.isArray(actual) && actual.some(isThere);
}

export function assertionDifferences(
  step: Assertion,
  traced: TracedText,
  stash: Stash,
  anyTextIsTrue = false,
): Difference[] {
  const { kind, line, path, expected: node } = step;
  const actual = stash.lookUp(path);
  const written = plainValue(node);
  const expected = (typeof written === 'string' ? stash.resolve(written) : undefined) ?? written;
  const matcher = new ExactMatcher(stash);
  const unless = (holds: boolean, wanted: string): Difference[] =>
    holds
      ? []
      : [
          {
            line,
            path,
            expected: ['is_true', 'is_false', 'exists'].includes(kind) ? kind !== 'is_false' : expected,
            actual,
            message: `the test expects ${wanted}, the target returned ${showValue(actual)}`,
          },
        ];

  if (kind === 'is_true')
    return unless(isTruthy(actual) || (anyTextIsTrue && typeof actual === 'string'), 'a true value');
  if (kind === 'is_false') return unless(!isTruthy(actual), 'no value or a false one');
  if (kind === 'exists') return unless(actual != null, 'a value');
  if (kind === 'is_after') {
    const bound = instantOf(expected);
    if (bound === undefined)
      throw new PageError(
        'invalid-step',
        line,
        `"is_after" needs a time such as 2024-05-25T12:30:00Z, not ${showValue(expected)}.`,
      );
    return unless((instantOf(actual) ?? bound) > bound, `a time after ${showValue(expected)}`);
  }
  if (kind === 'close_to') {
    const [value, error] = ['value', 'error'].map((key) => {
      const bound = valueAt(written, key);
      const number = typeof bound === 'string' ? stash.resolve(bound) : bound;
      if (isNumeric(number)) return Number(number);
      throw new PageError('invalid-step', line, `"close_to" needs a number as its "${key}", not ${showValue(number)}.`);
    });
    return unless(
      isNumeric(actual) && Math.abs(Number(actual) - value) <= error,
      `a number within ${error} of ${value}`,
    );
  }
  if (kind === 'contains')
    return unless(contains(actual, node, expected, matcher), `this to contain ${showValue(expected)}`);
  if (kind === 'match') {
    const source = typeof expected === 'string' ? /^\/(.+)\/$/s.exec(expected.trim())?.[1] : undefined;
    if (source)
      return unless(
        typeof actual === 'string' && new PagePattern(source, line, 'x').occursIn(actual),
        'a match of the pattern',
      );
    if (expected === null && actual === undefined) return [];
    const within = splitPath(path).filter((key) => key !== '$body');
    return matcher.mismatches(node, actual, within).map((mismatch) => toDifference(mismatch, traced));
  }
  if (!isNumeric(expected))
    throw new PageError('invalid-step', line, `"${kind}" needs a number, not ${showValue(expected)}.`);
  if (kind === 'length') return unless(lengthOf(actual) === expected, `a length of ${expected}`);
  const [words, holds] = ORDERS[kind];
  return unless(isNumeric(actual) && holds(actual, expected), `${words} ${expected}`);
}
