import { VALIDATES_PIPELINES_EARLY } from '../dialects/traits/aggregations.js';
import { asEngineError, validationFailed } from '../errors.js';
import type { Json, JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import { type Level, type PartialBucket, type ResponseOptions, type ShardSearch } from './aggregation.js';
import { BucketLimit } from './bucket-limit.js';
import { parseLevel } from './definitions.js';
import { reduceFailure } from './errors.js';
import { bindLevel, reduceSubs } from './level.js';
import { inDependencyOrder, validatePipelines } from './pipelines/validation.js';
import { type AggregationProfile } from './profile.js';
import { type Results, renderResults } from './results.js';
import { rewrittenAggregations } from './rewritten.js';

export type { ResponseOptions, ShardSearch } from './aggregation.js';

/** What one shard contributes to `reduce`. */
export interface ShardAggregations extends PartialBucket {
  /** The `aggregations` of the shard's profile. Empty unless it was asked for. */
  profiles: JsonObject[];
}

/** The `aggs` of a search request, checked for syntax and not yet tied to an index. */
export interface ParsedAggregations {
  /** A `global` aggregation, or terms with `min_doc_count: 0`, needs even the shards that cannot match. */
  readonly visitsAllShards: boolean;
  /** The outermost aggregations, without the pipelines. */
  readonly roots: readonly { name: string; type: string }[];
  /** The types of the aggregations at every level. */
  readonly types: ReadonlySet<string>;
  /** The query phase on one shard. An `EngineError` from here is a shard failure. */
  collect(search: ShardSearch): ShardAggregations;
  /** The value of `aggregations` in the response, from the shards that succeeded (at least one), in shard order. */
  reduce(shards: readonly ShardAggregations[], options?: ResponseOptions): JsonObject;
}

function visitsAllShards(level: Level): boolean {
  return level.aggregations.some(({ definition, subs }) => definition.visitsAllShards || visitsAllShards(subs));
}

function typesOf(level: Level): string[] {
  return level.aggregations.flatMap(({ type, subs }) => [type, ...typesOf(subs)]);
}

function validateWithRequest(root: Level): void {
  try {
    validatePipelines(root);
  } catch (thrown) {
    throw validationFailed(asEngineError(thrown).message);
  }
}

function reduceRoot(root: Level, shards: readonly ShardAggregations[], node: Node, options: ResponseOptions): Results {
  const results = reduceSubs(root, shards, {
    node,
    options,
    limit: BucketLimit.of(node),
    runsPipelines: true,
  });
  for (const { name, meta, definition } of inDependencyOrder(root)) {
    if (definition.position === 'sibling') results.set(name, { ...definition.compute(results), meta });
  }
  return results;
}

export function parseAggregations(json: Json, node: Node): ParsedAggregations {
  const root = parseLevel(json, node);
  if (node.dialect.get(VALIDATES_PIPELINES_EARLY)) validateWithRequest(root);
  return {
    visitsAllShards: visitsAllShards(root),
    roots: root.aggregations,
    types: new Set(typesOf(root)),
    collect(search) {
      validatePipelines(root);
      const profiles: AggregationProfile[] = [];
      const collect = bindLevel(
        root,
        { ...search, limit: BucketLimit.of(node), rewritten: rewrittenAggregations(root, search.shard) },
        search.profile ? profiles : undefined,
      );
      return {
        ...collect(search.matches),
        profiles: profiles.map((profile) => profile.toJson()),
      };
    },
    reduce(shards, options = {}) {
      try {
        return renderResults(reduceRoot(root, shards, node, options), options);
      } catch (thrown) {
        throw reduceFailure(asEngineError(thrown), node);
      }
    },
  };
}
