import { parsingError } from '../../errors.js';
import { entriesOf } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';
import { parseQuery, parseUrlQuery } from '../queries/parse.js';
import type { ParsedQuery } from '../query.js';

/** The query of an API whose body may hold nothing else. Without a body, that of `?q=`. */
export function queryOf(request: RestRequest, node: Node): ParsedQuery | undefined {
  const body = request.optionalBody();
  if (!body) return parseUrlQuery(request, node);
  const other = entriesOf(body).find(([key]) => key !== 'query');
  if (other) throw parsingError(`request does not support [${other[0]}]`);
  return body.query === undefined ? undefined : parseQuery(body.query, node);
}
