import { EngineError } from '../../../errors.js';
import type { Query } from '../../query.js';
import { BooleanQuery } from '../lucene/boolean-query.js';
import { CommonTermsQuery } from '../lucene/common-terms-query.js';

export function parseJavaInt(text: string): number {
  if (/^[+-]?\d+$/.test(text) && Math.abs(Number(text)) < 2 ** 31) return Number(text);
  throw new EngineError(400, 'number_format_exception', `For input string: "${text}"`);
}

function plainCount(optional: number, spec: string): number {
  const isPercentage = spec.includes('%');
  const given = parseJavaInt(isPercentage ? spec.slice(0, -1) : spec);
  const count = isPercentage ? Math.fround(optional * given * Math.fround(0.01)) : given;
  return Math.max(0, count < 0 ? optional + Math.trunc(count) : Math.trunc(count));
}

/** How many of the optional clauses a spec such as `3`, `-25%` or `2<-1 9<75%` requires. */
export function requiredCount(optional: number, spec: string): number {
  if (!spec.includes('<')) return plainCount(optional, spec.trim());
  let count = optional;
  for (const condition of spec
    .split('<')
    .map((part) => part.trim())
    .join('<')
    .split(' ')) {
    const [threshold, rule = ''] = condition.split('<');
    if (optional <= parseJavaInt(threshold)) break;
    count = plainCount(optional, rule);
  }
  return count;
}

/** Only a query with optional clauses of its own is affected. */
export function applyMinimumShouldMatch(query: Query, spec: string | undefined): Query {
  if (spec === undefined) return query;
  if (query instanceof CommonTermsQuery) return query.withRareMinimum((optional) => requiredCount(optional, spec));
  if (!(query instanceof BooleanQuery)) return query;
  const count = requiredCount(query.queries('should').length, spec);
  return count > 0 ? query.with(query.clauses, count) : query;
}
