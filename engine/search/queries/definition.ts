import { clusterSettings } from '../../cluster/settings.js';
import {
  CAN_FORBID_EXPENSIVE_QUERIES,
  HAS_LEGACY_SYNTAX,
  NON_NEGATIVE_SCORES,
  OPTION_ERAS,
  WARNS_OF_NEGATIVE_SCORES,
} from '../../dialects/traits/queries.js';
import { EngineError, asEngineError, illegalArgument, parsingError } from '../../errors.js';
import { ObjectReader } from '../../json/object-reader.js';
import { stringifyJson } from '../../json/stringify.js';
import { type Json, type JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { ShardContext } from '../../store/shard-context.js';
import type { InnerHitsDefinition, Percolation, Query } from '../query.js';
import { boosted } from './lucene/boost-query.js';

export { fieldEntry, fieldOptions, queryReader, scalarOption } from './query-reader.js';

/** What a query is bound in, and what binding collects for the fetch phase. */
export interface Scope {
  readonly shard: ShardContext;
  /** The path of the enclosing `nested` query. */
  readonly nestedPath?: string;
  readonly isFilter?: boolean;
  /** The query only picks the inner hits of documents that have matched. */
  readonly isForInnerHits?: boolean;
  readonly named: Map<string, Query>;
  readonly percolations: PercolationResult[];
}

export interface PercolationResult extends Percolation {
  /** The slots of the documents that the stored query of `doc` matches. */
  slotsOf(doc: number): number[];
}

export type Binder = (scope: Scope) => Query;

export interface ParseContext {
  readonly node: Node;
  /** Joining queries add their `inner_hits` here. */
  readonly innerHits: InnerHitsDefinition[];
  /** Parses a query inside this one. Its inner hits go to `innerHits`, if that is given. */
  parse(json: Json | undefined, innerHits?: InnerHitsDefinition[]): Binder;
}

/** Checks the body of one kind of query. */
export type QueryParser = (body: JsonObject, context: ParseContext) => Binder;

/** A failure that the shard meets before it builds the query, and so reports as it is. */
export class RewriteError extends EngineError {
  constructor({ status, type, reason, details }: EngineError) {
    super(status, type, reason, details);
  }
}

export function beforeBuilding<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new RewriteError(asEngineError(error));
  }
}

export function queryShardError({ index }: ShardContext, reason: string, causedBy?: EngineError): EngineError {
  return new EngineError(400, 'query_shard_exception', reason, {
    fields: { index_uuid: index.uuid, index: index.name },
    causedBy,
  });
}

export function checkBoost(boost: number, { owner, source }: ObjectReader, node: Node): void {
  if (boost >= 0) return;
  if (node.dialect.get(NON_NEGATIVE_SCORES)) {
    const query = stringifyJson({ [owner]: source });
    throw illegalArgument(`negative [boost] are not allowed in [${query}], use a value between 0 and 1 to deboost`);
  }
  if (node.dialect.get(WARNS_OF_NEGATIVE_SCORES))
    node.deprecate(
      'setting a negative [boost] on a query is deprecated and will throw an error in the next major version. You can use a value between 0 and 1 to deboost.',
    );
}

/** Reads `boost` and `_name`, which every query has, and rejects the keys that are left. */
export function finishQuery(reader: ObjectReader, { node }: ParseContext, bind: Binder): Binder {
  const boost = reader.number('boost') ?? 1;
  const name = reader.text('_name');
  reader.finish();
  for (const key of Object.keys(reader.source)) {
    const era = OPTION_ERAS.get(`${reader.owner}.${key}`);
    if (era && !node.dialect.get(era)) throw parsingError(`[${reader.owner}] query does not support [${key}]`);
  }
  checkBoost(boost, reader, node);
  return (scope) => {
    const query = boosted(scope.shard, bind(scope), boost);
    if (name !== undefined) scope.named.set(name, query);
    return query;
  };
}

export function warnOfRenamedKey(node: Node, old: string, current: string): void {
  node.deprecate(`Deprecated field [${old}] used, expected [${current}] instead`);
}

export function warnOfReplacedKey(node: Node, old: string, replacement: string): void {
  node.deprecate(`Deprecated field [${old}] used, replaced by [${replacement}]`);
}

/** The key under which an option stands: an old name that 6.0 removed, with a warning, if the request uses one. */
export function legacyKey(reader: ObjectReader, node: Node, current: string, ...oldNames: string[]): string {
  const old = node.dialect.get(HAS_LEGACY_SYNTAX) ? oldNames.find((name) => reader.has(name)) : undefined;
  if (old !== undefined) warnOfRenamedKey(node, old, current);
  return old ?? current;
}

/** Where the query is missing, `finishQuery` complains. */
export function requiredQuery(
  reader: ObjectReader,
  context: ParseContext,
  key: string,
  complaint: string | EngineError,
): Binder {
  const json = reader.object(key);
  if (!json) reader.refuseAtEnd(typeof complaint === 'string' ? parsingError(complaint) : complaint);
  return context.parse(json ?? { match_none: {} });
}

/** For the queries that the cluster setting `search.allow_expensive_queries` can forbid. */
export function checkExpensive({ node }: ShardContext, subject: string, advice = ''): void {
  if (!node.dialect.get(CAN_FORBID_EXPENSIVE_QUERIES)) return;
  if (clusterSettings(node).boolean('search.allow_expensive_queries') !== false) return;
  throw new EngineError(
    400,
    'exception',
    `${subject} cannot be executed when 'search.allow_expensive_queries' is set to false.${advice}`,
  );
}
