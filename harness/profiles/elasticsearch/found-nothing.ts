import { valueAt } from '../../../reports/json-text.js';
import type { Value } from '../../../reports/result.js';

function hasSuggestions(body: Value): boolean {
  const entries = Object.values(valueAt(body, 'suggest') ?? {}).flat() as Value[];
  return entries.some((entry) => valueAt(entry, 'options', 0) !== undefined);
}

/** For the answer to a search, a count or a by-query job: whether it met no document. Else `undefined`. */
export function foundNothing(body: Value): boolean | undefined {
  const responses = valueAt(body, 'responses');
  if (Array.isArray(responses)) return responses.every((response) => foundNothing(response) === true);
  const hits = valueAt(body, 'hits', 'hits');
  const total = valueAt(body, 'hits', 'total', 'value') ?? valueAt(body, 'hits', 'total');
  // Without a total, an aggregation may have met any number of documents.
  if (Array.isArray(hits))
    return hits.length === 0 && !hasSuggestions(body) && (total ?? valueAt(body, 'aggregations') ?? 0) === 0;
  const amount = valueAt(body, 'batches') === undefined ? valueAt(body, 'count') : valueAt(body, 'total');
  return typeof amount === 'number' ? amount === 0 : undefined;
}
