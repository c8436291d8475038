import { SEVERAL_TYPES } from '../../../dialects/traits/mapping.js';
import { INDEX_FIELD_MATCHES_ALIASES } from '../../../dialects/traits/queries.js';
import { matchesWildcard } from '../../../node/wildcard.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Query } from '../../query.js';
import { MatchAllQuery } from '../lucene/match-all-query.js';
import { MatchNoneQuery } from '../lucene/match-none-query.js';
import { rootDocumentsQuery } from '../lucene/root-documents.js';
import { TermSetQuery } from '../lucene/term-set-query.js';

/** `_index` is the same in every document of a shard, so all match or none. The names may have wildcards. */
export function indexNameQuery(shard: ShardContext, patterns: readonly string[]): Query {
  const { index, node } = shard;
  const names = [index.name, ...(node.dialect.get(INDEX_FIELD_MATCHES_ALIASES) ? index.aliases.keys() : [])];
  if (patterns.some((pattern) => names.some((name) => matchesWildcard(pattern, name)))) return new MatchAllQuery(shard);
  return new MatchNoneQuery(shard, `Index didn't match. Index queried: ${index.name} vs. ${patterns.join(', ')}`);
}

/** Matches the root documents of any of the types. */
export function typesQuery(shard: ShardContext, types: readonly string[]): Query {
  const { mapping } = shard.index;
  if (shard.node.dialect.get(SEVERAL_TYPES) && mapping.typeNames.length > 1)
    return new TermSetQuery(shard, '_type', types);
  if (!mapping.typeNames.some((name) => types.includes(name)))
    return new MatchNoneQuery(shard, 'Type list does not contain the index type');
  return mapping.hasNested ? rootDocumentsQuery(shard) : new MatchAllQuery(shard);
}
