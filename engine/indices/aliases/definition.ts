import { ALIASES_REFUSE_UNKNOWN_KEYS, ALIAS_CLASH_NAMES_NO_INDEX } from '../../dialects/traits/errors.js';
import { ALIAS_NAMES_TAKE_DATE_MATH, HIDDEN_INDICES, WRITE_INDICES } from '../../dialects/traits/indices.js';
import { EngineError, asEngineError, illegalArgument } from '../../errors.js';
import { checkRewritten } from '../../java/rewritten-json.js';
import { ObjectReader, tokenName } from '../../json/object-reader.js';
import { type Json, type JsonObject, entriesOf, isNumber, isObject, newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { parseQuery } from '../../search/queries/parse.js';
import type { Alias, Index } from '../../store/index.js';
import { dataStreams, streamsOfAlias } from '../data-streams/store.js';
import { duplicateNames, illegalState, indexFields, nameClash } from '../errors.js';
import { resolveDateMathName } from '../date-math-name.js';
import { nameProblem } from '../names.js';

/** Reads the filter, the routings and the flags of an alias. */
export function readAlias(reader: ObjectReader, node: Node): Alias {
  const routing = reader.string('routing');
  const either = (...keys: string[]): string | undefined => keys.map((key) => reader.string(key)).find(Boolean);
  const filter = reader.object('filter');
  return {
    filter: filter && entriesOf(filter).length > 0 ? filter : undefined,
    indexRouting: either('index_routing', 'indexRouting', 'index-routing') ?? routing,
    searchRouting: either('search_routing', 'searchRouting', 'search-routing') ?? routing,
    isWriteIndex: node.dialect.get(WRITE_INDICES) ? reader.boolean('is_write_index') : undefined,
    isHidden: node.dialect.get(HIDDEN_INDICES) ? reader.boolean('is_hidden') : undefined,
  };
}

function isOfItsKind(key: string, value: Json): boolean {
  if (key === 'filter') return isObject(value);
  return typeof value === (key.startsWith('is_') ? 'boolean' : 'string');
}

/** The API that puts one alias passes over a filter that is no object, and over `null`. */
export function withoutStrayTokens(body: JsonObject): JsonObject {
  return newObject(entriesOf(body).filter(([key, value]) => key !== 'filter' || isObject(value)));
}

function refuseStrays(definition: JsonObject, name: string, reader: ObjectReader): void {
  const unread = reader.takeRest().map(([key]) => key);
  for (const [key, value] of entriesOf(definition)) {
    if (value === null || Array.isArray(value) || isNumber(value))
      throw illegalArgument(`Unknown token [${tokenName(value)}] in alias [${name}]`);
    if (!reader.has(key) || unread.includes(key)) throw illegalArgument(`Unknown field [${key}] in alias [${name}]`);
  }
}

/** The `aliases` of a new index or a template. Composable templates and older releases pass over unknown keys, and values of the wrong kind. */
export function parseAliases(json: JsonObject | undefined, node: Node, isLenient = false): Map<string, Alias> {
  const entries = entriesOf(json ?? {}).map(([name, definition]): [string, Alias] => {
    if (!isObject(definition)) throw illegalArgument('No alias is specified');
    const heeded = newObject(entriesOf(definition).filter(([key, value]) => isOfItsKind(key, value)));
    const reader = new ObjectReader(heeded, name);
    const alias = readAlias(reader, node);
    if (!isLenient && node.dialect.get(ALIASES_REFUSE_UNKNOWN_KEYS)) refuseStrays(definition, name, reader);
    return [name, alias];
  });
  return new Map(entries);
}

export function aliasNamed(node: Node, written: string): string {
  return node.dialect.get(ALIAS_NAMES_TAKE_DATE_MATH) ? resolveDateMathName(node, written) : written;
}

export function aliasToJson(alias: Alias): JsonObject {
  return {
    filter: alias.filter,
    index_routing: alias.indexRouting,
    search_routing: alias.searchRouting,
    is_write_index: alias.isWriteIndex,
    is_hidden: alias.isHidden,
  };
}

export function aliasesToJson(aliases: Iterable<[string, Alias]>): JsonObject {
  const sorted = [...aliases].sort(([left], [right]) => (left < right ? -1 : 1));
  return newObject(sorted.map(([name, alias]) => [name, aliasToJson(alias)]));
}

/** Checks what needs no index: the name and the routing. */
export function checkAliasForm(node: Node, name: string, alias: Alias): void {
  if (name.trim() === '') throw illegalArgument('alias name is required');
  const problem = nameProblem(node, name);
  if (problem) throw new EngineError(400, 'invalid_alias_name_exception', `Invalid alias name [${name}]: ${problem}`);
  if (alias.indexRouting?.includes(',')) {
    throw illegalArgument(`alias [${name}] has several index routing values associated with it`);
  }
}

/** Checks an alias that `index` is about to get. `namesake` is an index that has the alias's name. */
export function checkAlias(node: Node, index: Index, name: string, alias: Alias, namesake: Index | undefined): void {
  checkAliasForm(node, name, alias);
  if (namesake && node.dialect.get(ALIAS_CLASH_NAMES_NO_INDEX)) {
    const reason = `Invalid alias name [${name}]: an index or data stream exists with the same name as the alias`;
    throw new EngineError(400, 'invalid_alias_name_exception', reason);
  }
  if (namesake) {
    const reason = `Invalid alias name [${name}], an index exists with the same name as the alias`;
    throw new EngineError(400, 'invalid_alias_name_exception', reason, { fields: indexFields(namesake) });
  }
  if (node.state(dataStreams).has(name)) throw nameClash(node, name, index, 'data stream');
  if (streamsOfAlias(node, name).length > 0)
    throw duplicateNames(`data stream alias and indices alias have the same name (${name})`);
  if (!alias.filter) return;
  try {
    const reader = index.shards[0].reader();
    checkRewritten(alias.filter, (filter) =>
      parseQuery(filter, node).bind({ node, index, shardId: 0, reader, statisticsReaders: [reader] }),
    );
  } catch (thrown) {
    throw illegalArgument(`failed to parse filter for alias [${name}]`, asEngineError(thrown));
  }
}

/** Refuses a state in which the indices of an alias disagree about it. It takes the aliases of each index by its name. */
export function checkSharedAliases(aliasesByIndex: Iterable<readonly [string, ReadonlyMap<string, Alias>]>): void {
  const owners = new Map<string, Map<string, Alias>>();
  for (const [indexName, aliases] of aliasesByIndex) {
    for (const [name, alias] of aliases)
      owners.set(name, (owners.get(name) ?? new Map<string, Alias>()).set(indexName, alias));
  }
  for (const [name, byIndex] of owners) {
    const where = (test: (alias: Alias) => unknown): string[] =>
      [...byIndex].filter(([, alias]) => test(alias)).map(([indexName]) => indexName);
    const writers = where(({ isWriteIndex }) => isWriteIndex);
    if (writers.length > 1) throw illegalState(`alias [${name}] has more than one write index [${writers}]`);
    const [hidden, visible] = [where(({ isHidden }) => isHidden), where(({ isHidden }) => !isHidden)];
    if (hidden.length === 0 || visible.length === 0) continue;
    throw illegalState(
      `alias [${name}] has is_hidden set to true on indices [${hidden}] but does not have is_hidden set to true on indices [${visible}]; alias must have the same is_hidden setting on all indices`,
    );
  }
}
