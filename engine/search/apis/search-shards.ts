import { routingJson } from '../../cluster/allocation/shard-copies.js';
import { discoveryNode } from '../../cluster/nodes/description.js';
import { SHARDS_LIST_ALIASES, TERM_FILTERS_PRINT_BOOST } from '../../dialects/traits/search.js';
import { unsupported } from '../../errors.js';
import { OPEN_INDICES, indicesOptionsFrom, isAllIndices, resolveSearchTargets } from '../../indices/resolve.js';
import { jsonFloat } from '../../java/numbers.js';
import { type Json, type JsonObject, entriesOf, isObject, newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { matchesAnyWildcard } from '../../node/wildcard.js';
import type { Route } from '../../rest/route.js';
import { shardTargets } from '../phases/shard-targets.js';
import { SCOPE_PARAMS, scopeOf } from '../request/search-request.js';

const CLAUSES = ['must', 'filter', 'must_not', 'should'];

/** A query as the server writes it back, with its defaults spelled out. */
function spelledOut(query: Json, node: Node): JsonObject {
  const [kind, body] = entriesOf(query as JsonObject)[0];
  const given = body as JsonObject;
  const boost = jsonFloat(1);
  const isVerbose = node.dialect.get(TERM_FILTERS_PRINT_BOOST);
  if (kind === 'term') {
    const [[field, term]] = entriesOf(given);
    return {
      term: newObject([
        [field, { boost: isVerbose ? boost : undefined, ...(isObject(term) ? term : { value: term }) }],
      ]),
    };
  }
  if (kind === 'bool') {
    const clauses = CLAUSES.map(
      (name) => [name, given[name] && [given[name]].flat().map((clause) => spelledOut(clause, node))] as const,
    );
    return { bool: { adjust_pure_negative: isVerbose || undefined, boost, ...given, ...newObject(clauses) } };
  }
  if (['terms', 'exists', 'match_all', 'match_none'].includes(kind)) return { [kind]: { boost, ...given } };
  throw unsupported(`printing an alias filter that has a [${kind}] query`);
}

export const searchShardsRoute: Route = {
  api: 'search_shards',
  paths: ['GET|POST /_search_shards', 'GET|POST /{index}/_search_shards'],
  params: [...SCOPE_PARAMS, 'local'],
  handle(request, node) {
    request.boolean('local');
    const scope = {
      ...scopeOf(request),
      indicesOptions: indicesOptionsFrom(request, { ...OPEN_INDICES, ignoreUnavailable: true }),
    };
    const patterns = isAllIndices(scope.indices) && scope.indices?.[0] !== '*' ? [] : (scope.indices ?? []);
    const indices = resolveSearchTargets(node, scope.indices, scope.indicesOptions).map(({ index, filter }) => {
      const aliases = [...index.aliases.keys()].filter((alias) => matchesAnyWildcard(patterns, alias)).sort();
      const isListed = aliases.length > 0 && node.dialect.get(SHARDS_LIST_ALIASES);
      return [
        index.name,
        { aliases: isListed ? aliases : undefined, filter: filter && spelledOut(filter, node) },
      ] as const;
    });
    const shards = shardTargets(node, scope).map(({ shard, context: { index } }) => [
      routingJson(node, { index, shard, primary: true, started: true }),
    ]);
    return {
      body: { nodes: shards.length > 0 ? { [node.id]: discoveryNode(node) } : {}, indices: newObject(indices), shards },
    };
  },
};
