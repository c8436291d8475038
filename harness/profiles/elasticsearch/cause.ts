import { isRecord, parseJsonText, valueAt } from '../../../reports/json-text.js';
import type { Difference, Value } from '../../../reports/result.js';
import { shorten } from '../../../reports/text.js';
import { splitPath } from '../../match/stash.js';
import { apiName } from './api-name.js';
import type { Exchange } from '../../session/conversation.js';

const NOT_AN_AGGREGATION_TYPE = ['aggs', 'aggregations', 'meta'];

function requestBody({ request }: Exchange): Value | undefined {
  try {
    return parseJsonText(request.body ?? '');
  } catch {
    return undefined;
  }
}

/** The type of the innermost aggregation on the path. */
function aggregationType(body: Value | undefined, keys: readonly string[]): string | undefined {
  let definition = body;
  for (const key of keys)
    definition = valueAt(definition, 'aggs', key) ?? valueAt(definition, 'aggregations', key) ?? definition;
  if (definition === body || !isRecord(definition)) return undefined;
  return Object.keys(definition).find((key) => !NOT_AN_AGGREGATION_TYPE.includes(key));
}

/** A few words that failures with the same trouble are likely to share, for grouping them. */
export function likelyCause(difference: Difference, exchange: Exchange): string {
  const api = apiName(exchange.request.path);
  if (difference.path === undefined) {
    if (difference.expected !== undefined) return `the text of ${api}`;
    // Paths, places and index names differ from page to page where the trouble does not.
    const general = difference.message
      .replace(/^the request failed with /, '')
      .replace(/\[\/[^\]]*\]/g, `[${api}]`)
      .replace(/\[\d+:\d+\] /g, '');
    return shorten(general.replace(/\b(index|indices) \[[^\]]*\]/g, '$1 […]').split('\n')[0], 160);
  }
  const keys = splitPath(difference.path);
  const aggregation = keys[0] === 'aggregations' ? aggregationType(requestBody(exchange), keys) : undefined;
  if (aggregation) return `the aggregation ${aggregation}`;
  const field = keys.findLast((key) => !/^\d+$/.test(key)) ?? 'the body';
  if (difference.actual === undefined) return `no ${field} in the response`;
  return difference.expected === undefined ? `an extra ${field} in the response` : `${field} in ${api}`;
}
