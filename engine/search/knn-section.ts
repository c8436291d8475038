// The `knn` of a search body. Unlike the query, it picks its neighbours among those of all shards.
import { HAS_SEVERAL_KNN_SECTIONS, KNN_HAS_DEFAULT_COUNTS, KNN_HAS_INNER_HITS } from '../dialects/traits/vectors.js';
import { asEngineError, illegalArgument } from '../errors.js';
import type { Json, JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import { declaredReader } from '../rest/declared-reader.js';
import type { ShardContext } from '../store/shard-context.js';
import { unknownKey } from './errors.js';
import { checkInnerHits } from './fetch/inner-hits-options.js';
import type { Binder, ParseContext } from './queries/definition.js';
import { BooleanQuery } from './queries/lucene/boolean-query.js';
import { boosted } from './queries/lucene/boost-query.js';
import { MatchNoneQuery } from './queries/lucene/match-none-query.js';
import { nested } from './queries/nested.js';
import { composeQuery } from './queries/parse.js';
import { type KnnOptions, countProblem, readKnnOptions } from './queries/vectors/knn-options.js';
import { KnnSearch } from './queries/vectors/knn-search.js';
import { DocScoreQuery, nearest } from './queries/vectors/nearest.js';
import type { ParsedQuery } from './query.js';

export interface KnnSection extends KnnOptions {
  boost: number;
  name?: string;
  innerHits?: JsonObject;
}

function readSection(json: Json, context: ParseContext): KnnSection {
  const { dialect } = context.node;
  const reader = declaredReader(json, 'knn', context.node);
  const section = {
    ...readKnnOptions(reader, context),
    boost: reader.number('boost') ?? 1,
    name: reader.text('_name'),
    innerHits: dialect.get(KNN_HAS_INNER_HITS) ? reader.object('inner_hits') : undefined,
  };
  reader.require('field', ...(dialect.get(KNN_HAS_DEFAULT_COUNTS) ? [] : ['k', 'num_candidates']));
  reader.finish();
  if (!section.vector) throw illegalArgument('either [query_vector_builder] or [query_vector] must be provided');
  return section;
}

export function parseKnnSections(json: Json, node: Node): KnnSection[] {
  if (Array.isArray(json) && !node.dialect.get(HAS_SEVERAL_KNN_SECTIONS)) throw unknownKey('knn', json);
  const sections: KnnSection[] = [];
  composeQuery(json, node, (context) => {
    sections.push(...[json].flat().map((item) => readSection(item, context)));
    return ({ shard }) => new MatchNoneQuery(shard);
  });
  return sections;
}

function neighboursBinder(section: KnnSection, k: number, shards: readonly ShardContext[]): Binder {
  const found = shards.flatMap((shard) => {
    const nestedPath = shard.index.mapping.nestedParentOf(section.field);
    try {
      const search = KnnSearch.on({ shard, nestedPath, named: new Map(), percolations: [] }, section);
      return (search?.neighbours(k) ?? []).map((neighbour) => ({ ...neighbour, reader: shard.reader }));
    } catch (error) {
      // The shard meets the same error when it binds the query, and reports it then.
      asEngineError(error);
      return [];
    }
  });
  const chosen = nearest(found, k);
  return (scope) => {
    const { shard } = scope;
    const search = KnnSearch.on(scope, section);
    for (const bindFilter of section.filters) bindFilter(scope);
    const own = scope.isForInnerHits ? (search?.all() ?? []) : chosen.filter(({ reader }) => reader === shard.reader);
    const query = boosted(shard, new DocScoreQuery(shard, own, true), section.boost);
    if (section.name !== undefined) scope.named.set(section.name, query);
    return query;
  };
}

function sectionBinder(
  section: KnnSection,
  size: number,
  shards: readonly ShardContext[],
  context: ParseContext,
): Binder {
  const k = section.k ?? size;
  const problem = countProblem({ ...section, k });
  if (problem) throw illegalArgument(problem);
  const bind = neighboursBinder(section, k, shards);
  const path = shards.map(({ index }) => index.mapping.nestedParentOf(section.field)).find(Boolean);
  if (path === undefined) return bind;
  const join = { path, query: {}, score_mode: 'max', ignore_unmapped: true, inner_hits: section.innerHits };
  return nested(join, { ...context, parse: () => bind });
}

/** The query of a search with these sections. A document's score is the sum of those that its parts give it. */
export function withNeighbours(
  query: ParsedQuery | undefined,
  { sections, size }: { sections: readonly KnnSection[]; size: number },
  shards: readonly ShardContext[],
  node: Node,
): ParsedQuery {
  const combined = composeQuery({}, node, (context) => {
    const parts = [
      ...(query ? [context.parse(query.source)] : []),
      ...sections.map((section) => sectionBinder(section, size, shards, context)),
    ];
    if (parts.length === 1) return parts[0];
    return (scope) =>
      BooleanQuery.of(
        scope.shard,
        'should',
        parts.map((bind) => bind(scope)),
      );
  });
  checkInnerHits(combined.innerHits, node);
  return combined;
}
