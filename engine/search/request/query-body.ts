import { EngineError, asEngineError, illegalArgument, parsingError } from '../../errors.js';
import { locate, moveTo } from '../../json/cursor.js';
import { entriesOf } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';
import { URL_QUERY_PARAMS, parseQuery, parseUrlQuery } from '../queries/parse.js';
import type { ParsedQuery } from '../query.js';

/** The server calls a parameter unrecognized whenever it has had no reason to read it. */
function rejectQueryParams(request: RestRequest): void {
  const given = URL_QUERY_PARAMS.filter((name) => request.params.has(name)).sort();
  if (given.length === 0) return;
  const names = given.map((name) => `[${name}]`).join(', ');
  throw illegalArgument(
    `request [${request.path}] contains unrecognized parameter${given.length > 1 ? 's' : ''}: ${names}`,
  );
}

/** The query of `?q=`. Its options mean nothing without it. */
export function urlQueryOf(request: RestRequest, node: Node): ParsedQuery | undefined {
  if (!request.params.has('q')) rejectQueryParams(request);
  return parseUrlQuery(request, node);
}

/** The query of an API whose body may hold nothing else. Without a body, that of `?q=`. */
export function queryOf(request: RestRequest, node: Node): ParsedQuery | undefined {
  const body = request.optionalBody();
  if (!body) return urlQueryOf(request, node);
  rejectQueryParams(request);
  const other = entriesOf(body).find(([key]) => key !== 'query');
  if (other) moveTo(body, other[0], 'key');
  if (other) throw parsingError(`request does not support [${other[0]}]`);
  if (body.query === undefined) return undefined;
  moveTo(body, 'query');
  try {
    return parseQuery(body.query, node);
  } catch (thrown) {
    const causedBy = locate(asEngineError(thrown), body);
    throw causedBy.isForeign ? new EngineError(400, 'parsing_exception', 'Failed to parse', { causedBy }) : causedBy;
  }
}
