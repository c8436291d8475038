import { isRecord, parseJsonText, valueAt } from '../../../reports/json-text.js';
import type { Difference, Value } from '../../../reports/result.js';
import { shorten } from '../../../reports/text.js';
import { splitPath } from '../../match/stash.js';
import type { Exchange } from '../../session/conversation.js';
import { apiName } from './api-name.js';

const NOT_AN_AGGREGATION_TYPE = ['aggs', 'aggregations', 'meta'];
/** Below these, at any depth, the keys are the page's own or too many to tell apart. */
const OPEN_OBJECTS = ['_source', 'suggest', '_explanation', 'profile'];
/** The keys of these are the page's own names, and those below them are the API's. */
const NAMED_MEMBERS = ['fields', 'highlight', 'properties', 'aliases'];
const MAX_LENGTH = 300;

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

function causeOfMessage(message: string, api: string): string {
  // Paths, places and index names differ from page to page where the trouble does not.
  const general = message
    .replace(/^(?:the request failed with|the target sent (?=a warning))\s?/, '')
    .replace(/\[\/[^\]]*\]/g, `[${api}]`)
    .replace(/\[\d+:\d+\] /g, '');
  return shorten(general.replace(/\b(index|indices) \[[^\]]*\]/g, '$1 […]').split('\n')[0], MAX_LENGTH);
}

/** A hit in the place of another differs in all its values, and that is one trouble. */
function isOtherHit({ path = '', expected, actual }: Difference, all: readonly Difference[]): boolean {
  const hit = /^hits\.hits\.\d+(?=\.|$)/.exec(path)?.[0];
  if (hit === undefined) return false;
  const isLacking = (expected === undefined || actual === undefined) && !path.startsWith(`${hit}._source.`);
  if (isLacking) return hit === path;
  return all.some((other) => other.path === `${hit}._id` && other.expected !== undefined && other.actual !== undefined);
}

/** A few words that differences with the same trouble are likely to share. `all` are those of the same response. */
export function likelyCause(difference: Difference, exchange: Exchange, all: readonly Difference[] = []): string {
  const { path, expected, actual } = difference;
  const api = apiName(exchange.request.path);
  if (path === undefined)
    return expected === undefined ? causeOfMessage(difference.message, api) : `the text of ${api}`;
  if (path === '(status)' && Array.isArray(actual) && Array.isArray(expected))
    return causeOfMessage(
      `${String(actual[0])} instead of ${String(expected[0])}: ${String(actual[1] ?? expected[1] ?? api)}`,
      api,
    );
  if (isOtherHit(difference, all) || (/^hits\.total(\.value)?$/.test(path) && typeof expected === typeof actual))
    return `which documents ${api} finds, or their order`;

  const keys = splitPath(path).filter((key) => !/^\d+$/.test(key));
  if (keys[0] === 'error' && keys.at(-1) === 'reason' && expected !== undefined && actual !== undefined)
    return `the wording of an error of ${api}`;
  if (keys[0] === 'error' && keys.at(-1) === 'type' && typeof expected === 'string' && typeof actual === 'string')
    return `the error ${actual} instead of ${expected}`;
  const open =
    keys.slice(0, -1).find((key) => OPEN_OBJECTS.includes(key)) ?? NAMED_MEMBERS.find((key) => key === keys.at(-2));
  const isName = exchange.request.path.split(/[/,?]/).some((name) => name === keys.at(-1) && !name.startsWith('_'));
  const field = open ?? (isName || keys.length === 0 ? 'the body' : keys[keys.length - 1]);
  const isWholeKey = open === undefined && field !== 'the body' && !/(^|\.)\d+$/.test(path);
  const aggregation = keys[0] === 'aggregations' ? aggregationType(requestBody(exchange), keys) : undefined;
  if (isWholeKey && (!aggregation || field.startsWith('_'))) {
    if (actual === undefined) return `no ${field} in the response`;
    if (expected === undefined) return `an extra ${field} in the response`;
  }
  if (aggregation) return `the aggregation ${aggregation}`;
  // Several searches in one request are scored as one is.
  return field === '_score' || field === 'max_score'
    ? `scores in ${api.replace('_msearch', '_search')}`
    : `${field} in ${api}`;
}
