import { SEARCH_ERROR_TYPE } from '../dialects/traits/search.js';
import { EngineError, asEngineError, contentParseError, illegalArgument, parsingError } from '../errors.js';
import { ObjectReader, tokenName } from '../json/object-reader.js';
import type { Json } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { ShardContext } from './query.js';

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

export function unknownNamedObject(category: string, name: string): EngineError {
  const reason = `unable to parse ${category} with name [${name}]: parser not found`;
  return new EngineError(400, 'named_object_not_found_exception', reason);
}

export function noEnumConstant(javaClass: string, value: string): EngineError {
  return illegalArgument(`No enum constant org.elasticsearch.${javaClass}.${value.toUpperCase()}`);
}

/** Reads an object for which the server has a declarative parser, with that parser's errors. */
export function declaredReader(json: Json | undefined, owner: string): ObjectReader {
  return new ObjectReader(json, owner, {
    invalid: contentParseError,
    unknownKey: (key) => contentParseError(`[${owner}] unknown field [${key}], parser not found`),
  });
}

/** Converts a string of such an object. The parser wraps what the conversion throws. */
export function declaredValue<T>(reader: ObjectReader, key: string, convert: (text: string | undefined) => T): T {
  const text = reader.string(key);
  try {
    return convert(text);
  } catch (error) {
    throw contentParseError(`[${reader.owner}] failed to parse field [${key}]`, asEngineError(error));
  }
}
