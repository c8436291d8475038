import { FAILURE_QUOTES_QUERY, NAMED_QUERIES_ARE_COPIED } from '../../dialects/traits/queries.js';
import { asEngineError } from '../../errors.js';
import { inCopiedHashOrder, inHashOrder } from '../../java/hash-order.js';
import { stringifyJson } from '../../json/stringify.js';
import { type Json, newObject } from '../../json/value.js';
import { inEra } from '../../rest/era-errors.js';
import type { ShardContext } from '../../store/shard-context.js';
import type { Binding } from '../query.js';
import { type Binder, type PercolationResult, RewriteError, type Scope, queryShardError } from './definition.js';

const SLOT_FIELD = '_percolator_document_slot';

function slotFields(percolations: readonly PercolationResult[], doc: number): [string, Json][] {
  return percolations.flatMap((percolation): [string, Json][] => {
    const slots = percolation.slotsOf(doc);
    return slots.length === 0
      ? []
      : [[percolations.length === 1 ? SLOT_FIELD : `${SLOT_FIELD}_${percolation.name}`, slots]];
  });
}

export function inMatchedOrder<T>(named: ReadonlyMap<string, T>, { node }: ShardContext): Map<string, T> {
  return node.dialect.get(NAMED_QUERIES_ARE_COPIED) ? inCopiedHashOrder(named) : inHashOrder(named);
}

/** Binds a whole query. What goes wrong is reported as the shard's failure to create it. */
export function bindQuery(bind: Binder, source: Json, shard: ShardContext, nestedPath?: string): Binding {
  const scope: Scope = { shard, nestedPath, named: new Map(), percolations: [] };
  try {
    const query = bind(scope);
    const { named, percolations } = scope;
    const rewritten = new Map([...named].map(([name, inner]) => [name, inner.rewrite()]));
    return {
      query,
      named: inMatchedOrder(rewritten, shard),
      percolations,
      hitFields: (doc) => newObject(slotFields(percolations, doc)),
    };
  } catch (caught) {
    const error = asEngineError(caught);
    if (error instanceof RewriteError || error.type === 'query_shard_exception' || error.type === 'parsing_exception')
      throw error;
    const cause = inEra(error, shard.node.dialect);
    const detail = shard.node.dialect.get(FAILURE_QUOTES_QUERY)
      ? stringifyJson(source, { pretty: true }).trimEnd()
      : cause.shownReason;
    throw queryShardError(shard, `failed to create query: ${detail}`, cause);
  }
}
