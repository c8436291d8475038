import { illegalArgument } from '../../../errors.js';
import type { ObjectReader } from '../../../json/object-reader.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { InnerHitsDefinition, Matches, Query } from '../../query.js';
import { bindQuery } from '../binding.js';
import type { Binder, ParseContext } from '../definition.js';

export interface JoinDescription {
  kind: InnerHitsDefinition['kind'];
  target: string;
  /** Gives the documents that are joined to a document, or nothing where the target is unmapped. */
  relatives(shard: ShardContext): ((doc: number) => readonly number[]) | undefined;
}

function matchesAmong(query: Query, candidates: readonly number[]): Matches {
  const docs = candidates.filter((doc) => query.accepts(doc));
  return { docs, scores: docs.map(query.scorer(1)) };
}

/** Parses the `query` of a joining query, and registers its `inner_hits`. */
export function readInnerQuery(
  reader: ObjectReader,
  context: ParseContext,
  { kind, target, relatives }: JoinDescription,
): Binder {
  const [options, given] = [reader.object('inner_hits'), reader.object('query')];
  const json = given ?? { match_none: {} };
  if (!given) reader.refuseAtEnd(illegalArgument(`[${kind}] requires 'query' field`));
  const children: InnerHitsDefinition[] = [];
  const bindInner = context.parse(json, children);
  const bind: InnerHitsDefinition['bind'] = (shard) => {
    const relativesOf = relatives(shard);
    if (!relativesOf) return undefined;
    const binding = bindQuery(
      (scope) => bindInner({ ...scope, isForInnerHits: true }),
      json,
      shard,
      kind === 'nested' ? target : undefined,
    );
    return { ...binding, hitsOf: (doc) => matchesAmong(binding.query.rewrite(), relativesOf(doc)) };
  };
  if (options) context.innerHits.push({ kind, target, options, children, bind });
  return bindInner;
}
