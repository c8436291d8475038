import { isRecord, valueAt } from '../../reports/json-text.js';
import type { Value } from '../../reports/result.js';
import type { ExactMatcher } from '../match/mismatches.js';
import type { LikelyResponse } from './likely-response.js';

/**
 * The part of a response that a block shows: all of it, or the object inside that has the block's keys and fits
 * best. `undefined` if the block and the response are each about something, and not the same thing.
 */
export function documentedPart(
  body: Value,
  { node, isFragment }: LikelyResponse,
  matcher: ExactMatcher,
): Value | undefined {
  const entries = node.kind === 'object' ? node.entries.filter(({ key }) => key !== '_shards' && key !== 'took') : [];
  const shares = (candidate: Value): boolean => entries.some(({ key }) => valueAt(candidate, key) !== undefined);
  if (entries.length === 0 || (shares(body) && !isFragment)) return body;

  const objects = [body];
  for (const candidate of objects) {
    if (isRecord(candidate) || Array.isArray(candidate))
      for (const inner of Object.values(candidate)) objects.push(inner);
  }
  const hasShape = (candidate: Value): boolean =>
    entries.every(
      ({ key, value }) =>
        valueAt(candidate, key) !== undefined && Array.isArray(valueAt(candidate, key)) === (value.kind === 'array'),
    );
  const ranked = objects
    .filter(hasShape)
    .map((candidate) => ({ candidate, cost: matcher.mismatches(node, candidate).length }));
  const [best] = ranked.sort((left, right) => left.cost - right.cost);
  if (best) return best.candidate;
  const isUnrelated = entries.length > 1 && !shares(body) && isRecord(body) && Object.keys(body).length > 1;
  return isUnrelated ? undefined : body;
}
