import { ALLOWS_EMPTY_CLAUSES, SAYS_UNKNOWN_QUERY } from '../../dialects/traits/queries.js';
import { illegalArgument, parsingError, unsupported } from '../../errors.js';
import { moveTo, moveToEnd, placeIn } from '../../json/cursor.js';
import { type Json, entriesOf, isObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';
import { unknownName } from '../errors.js';
import type { InnerHitsDefinition, ParsedQuery } from '../query.js';
import { bindQuery } from './binding.js';
import type { Binder, ParseContext } from './definition.js';
import { findQueryParser, queryNames } from './registry.js';

/** The parameters that `parseUrlQuery` reads. */
export const URL_QUERY_PARAMS = ['q', 'df', 'analyzer', 'analyze_wildcard', 'default_operator', 'lenient'];

export const MAX_QUERY_DEPTH = 200;

function parseClause(json: Json | undefined, context: ParseContext): Binder {
  const { dialect } = context.node;
  if (!isObject(json)) throw parsingError('[_na] query malformed, must start with start_object');
  const [first, second] = entriesOf(json);
  moveToEnd(json);
  if (!first)
    throw dialect.get(ALLOWS_EMPTY_CLAUSES)
      ? unsupported('empty query clauses')
      : illegalArgument(`query malformed, empty clause found at [${placeIn(json)}]`);
  const [name, body] = first;
  moveTo(json, name);
  if (!isObject(body)) throw parsingError(`[${name}] query malformed, no start_object after query name`);
  const parser = findQueryParser(name, context.node);
  if (!parser && !dialect.get(SAYS_UNKNOWN_QUERY)) throw parsingError(`no [query] registered for [${name}]`);
  if (!parser) throw unknownName('unknown query', name, [...queryNames(context.node), 'span_gap']);
  const bind = parser(body, context);
  moveToEnd(json);
  if (!second) return bind;
  moveTo(json, second[0], 'key');
  throw parsingError(`[${name}] malformed query, expected [END_OBJECT] but found [FIELD_NAME]`);
}

function contextAt(depth: number, node: Node, innerHits: InnerHitsDefinition[]): ParseContext {
  if (depth > MAX_QUERY_DEPTH)
    throw illegalArgument(`The nested depth of the query exceeds the maximum of [${MAX_QUERY_DEPTH}]`);
  return {
    node,
    innerHits,
    parse: (json, collected = innerHits) => parseClause(json, contextAt(depth + 1, node, collected)),
  };
}

/** Checks a query of the DSL. Documents that it refers to, as a terms lookup does, are fetched now. */
export function parseQuery(json: Json | undefined, node: Node): ParsedQuery {
  return composeQuery(json ?? null, node, (context) => context.parse(json));
}

/** A query that `compose` builds from parts, for what the DSL cannot say. */
export function composeQuery(source: Json, node: Node, compose: (context: ParseContext) => Binder): ParsedQuery {
  const innerHits: InnerHitsDefinition[] = [];
  const bind = compose(contextAt(0, node, innerHits));
  return {
    source,
    innerHits,
    bind: (shard, nestedPath) => bindQuery(bind, source, shard, nestedPath).query,
    bindForFetch: (shard) => bindQuery(bind, source, shard),
  };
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
