import { valueAt } from '../../reports/json-text.js';
import type { Difference, Value } from '../../reports/result.js';
import { type Path, type Stash, splitPath } from '../match/stash.js';
import type { Sides, Tolerances } from '../match/tolerances.js';
import { certainDifferences } from './approximation.js';
import type { BlockContext } from './block-runner.js';
import type { Exchange } from './conversation.js';

function pathOf({ path = '' }: Difference): string[] {
  return splitPath(path).filter((key) => key !== '$body');
}

function unexcused(
  differences: readonly Difference[],
  sides: Sides,
  tolerances: Tolerances,
  within: Path = [],
): Difference[] {
  return differences.filter(
    (difference) => !tolerances.excuses({ ...difference, path: [...within, ...pathOf(difference)] }, sides),
  );
}

/** A body that has nothing but `value`, at `path`. */
function nested(value: Value, path: Path): Value {
  return path.reduceRight<Value>(
    (inner, key) => (typeof key === 'number' ? [...Array<Value>(key).fill(null), inner] : { [key]: inner }),
    value,
  );
}

/** What the page says of `$body` must be read from the same body as it is compared with. */
function withBody<T>(stash: Stash, body: Value, action: () => T): T {
  const before = stash.body ?? null;
  stash.set('body', body);
  try {
    return action();
  } finally {
    stash.set('body', before);
  }
}

/** What a block shows of a response. */
export interface Shown {
  /** Where in the body that part stands. */
  within: Path;
  /** Absent for a pattern. */
  value?: Value;
  differencesFrom(part: Value): Difference[];
}

/** The differences from a documented response that the target's tolerances leave. */
export function documentedDifferences(
  { status, body, headers }: Pick<Exchange, 'status' | 'body' | 'headers'>,
  { within, value, differencesFrom }: Shown,
  { tolerances, conversation }: BlockContext,
): Difference[] {
  const compareWith = (whole: Value): Difference[] => differencesFrom(valueAt(whole, ...within) ?? null);
  const compareAnew = (other: Value): Difference[] => withBody(conversation.stash, other, () => compareWith(other));
  const exact = certainDifferences(compareWith(body), { body, headers }, compareAnew, within);
  if (!tolerances || exact.length === 0) return exact;
  const expected = value === undefined ? undefined : nested(value, within);
  const actual = expected === undefined ? body : tolerances.reordered(expected, body);
  const found = actual === body ? exact : withBody(conversation.stash, actual, () => compareWith(actual));
  return unexcused(found, { status, expected, actual }, tolerances, within);
}

/** By response, the assertions on it that have held. */
const held = new WeakMap<Exchange, (() => Difference[])[]>();

/**
 * The differences from an assertion that the target's tolerances leave. Where the order of results is free, it looks
 * for one in which this assertion holds together with the earlier ones, and later steps see that order.
 */
export function assertedDifferences(
  check: () => Difference[],
  { tolerances, conversation }: BlockContext,
): Difference[] {
  const { latest, stash } = conversation;
  if (!latest) return check();
  const response = { ...latest, body: stash.body ?? null };
  if (!tolerances) return certainDifferences(check(), response, (other) => withBody(stash, other, check));
  const remaining = (own: Tolerances, assertion = check): Difference[] =>
    unexcused(assertion(), { status: latest.status, actual: stash.body ?? null }, own);
  const assertions = [...(held.get(latest) ?? []), check];
  held.set(latest, assertions);
  const found = remaining(tolerances);
  if (found.length === 0) return found;
  const allHold = (body: Value): boolean =>
    withBody(stash, body, () => assertions.every((assertion) => remaining(tolerances.trial(), assertion).length === 0));
  const body = tolerances.rearranged(stash.body ?? null, pathOf(found[0]), allHold);
  if (body === undefined) return found;
  stash.set('body', body);
  return remaining(tolerances);
}
