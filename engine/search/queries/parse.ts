import { unsupported } from '../../errors.js';
import type { Json } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';
import type { ParsedQuery } from '../query.js';

/** The parameters that `parseUrlQuery` reads. */
export const URL_QUERY_PARAMS = ['q', 'df', 'analyzer', 'analyze_wildcard', 'default_operator', 'lenient'];

export function parseQuery(_json: Json | undefined, _node: Node): ParsedQuery {
  throw unsupported('queries');
}

/** The query of `?q=`, if the request has one. */
export function parseUrlQuery(request: RestRequest, node: Node): ParsedQuery | undefined {
  const query = request.string('q');
  if (query === undefined) return undefined;
  const options = {
    query,
    default_field: request.string('df'),
    analyzer: request.string('analyzer'),
    analyze_wildcard: request.boolean('analyze_wildcard'),
    default_operator: request.string('default_operator'),
    lenient: request.boolean('lenient'),
  };
  return parseQuery({ query_string: options }, node);
}
