import { SUGGESTS_FIELDS } from '../dialects/traits/errors.js';
import { LIMITS_BLAME_REQUEST, SEARCH_ERROR_TYPE } from '../dialects/traits/search.js';
import { EngineError, illegalArgument, parsingError } from '../errors.js';
import { tokenName } from '../json/object-reader.js';
import type { Json } from '../json/value.js';
import type { Node } from '../node/node.js';
import { didYouMean } from '../rest/did-you-mean.js';
import type { ShardContext } from '../store/shard-context.js';

export function queryShardError({ index }: ShardContext, reason: string): EngineError {
  return new EngineError(400, 'query_shard_exception', reason, {
    fields: { index_uuid: index.uuid, index: index.name },
  });
}

/** For options that do not go together. The server finds these on the shard, and calls them its own fault. */
export function searchContextError(node: Node, reason: string): EngineError {
  return new EngineError(500, node.dialect.get(SEARCH_ERROR_TYPE), reason);
}

export function illegalState(reason: string): EngineError {
  return new EngineError(500, 'illegal_state_exception', reason);
}

export function unknownKey(key: string, value: Json): EngineError {
  return parsingError(`Unknown key for a ${tokenName(value)} in [${key}].`);
}

export function unknownNamedObject(category: string, name: string, { dialect }: Node): EngineError {
  const reason = dialect.get(SUGGESTS_FIELDS)
    ? `unknown field [${name}]`
    : `unable to parse ${category} with name [${name}]: parser not found`;
  return new EngineError(400, 'named_object_not_found_exception', reason);
}

export function noEnumConstant(javaClass: string, value: string): EngineError {
  return illegalArgument(`No enum constant org.elasticsearch.${javaClass}.${value.toUpperCase()}`);
}

/** For a query or an aggregation that does not exist, in the releases that suggest another. */
export function unknownName(complaint: string, name: string, known: Iterable<string>): EngineError {
  const causedBy = new EngineError(400, 'named_object_not_found_exception', `unknown field [${name}]`);
  return new EngineError(400, 'parsing_exception', `${complaint} [${name}]${didYouMean(name, known)}`, { causedBy });
}

/** For a request that asks a shard for more than it allows. The older eras call that their own failure. */
export function overLimit(node: Node, reason: string): EngineError {
  if (node.dialect.get(LIMITS_BLAME_REQUEST)) return illegalArgument(reason);
  return new EngineError(500, 'query_phase_execution_exception', reason);
}
