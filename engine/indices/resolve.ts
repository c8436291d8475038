import { ELASTIC_DATA_STREAMS } from '../dialects/traits/data-streams.js';
import {
  EXCLUSIONS_NEED_A_WILDCARD,
  HIDDEN_INDICES,
  PLUS_IN_EXPRESSIONS,
  SEVERAL_INDICES_ERROR,
  UNEXPANDED_PATTERNS_ARE_MISSING,
  WRITE_INDICES,
} from '../dialects/traits/indices.js';
import { illegalArgument, indexNotFound } from '../errors.js';
import type { JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import { matchesWildcard } from '../node/wildcard.js';
import type { RestRequest } from '../rest/request.js';
import type { Alias, Index, Shard } from '../store/index.js';
import { indicesOn } from '../store/node-indices.js';
import { shardsFor } from '../store/routing.js';
import { checkBlocks } from './blocks.js';
import { type DataStream, backingIndices, dataStreams, selectorOf, streamsOfAlias } from './data-streams/store.js';
import { resolveDateMathName } from './date-math-name.js';
import { indexClosed, invalidIndexName, nothingMatches, singleIndexMissing, streamIsNoIndex } from './errors.js';
import { type IndicesOptions, OPEN_INDICES, indicesOptionsFrom } from './indices-options.js';

export * from './indices-options.js';

/** An index as one name of a request reaches it: directly, or through an alias or a data stream. */
export interface ResolvedIndex {
  index: Index;
  alias?: Alias & { name: string };
  dataStream?: string;
  /** The stream that it is reached through is hidden. */
  isHidden?: boolean;
}

/** One index of a search, narrowed by the aliases and the routing that lead to it. */
export interface SearchTarget {
  index: Index;
  shards: readonly Shard[];
  /** The query that the aliases impose. */
  filter?: JsonObject;
  /** The aliases whose filters make up `filter`. */
  filteringAliases: string[];
}

/** The indices that have an alias. */
export function indicesOfAlias(node: Node, name: string): Index[] {
  return [...indicesOn(node).values()].filter((index) => index.aliases.has(name));
}

function throughStream(node: Node, stream: DataStream, selectsFailures: boolean, aliasName?: string): ResolvedIndex[] {
  const alias = aliasName === undefined ? undefined : { ...stream.aliases.get(aliasName), name: aliasName };
  const way = { alias, dataStream: stream.name, isHidden: stream.isHidden && !alias };
  return backingIndices(node, selectsFailures ? stream.failures : stream).map((index) => ({ index, ...way }));
}

function lookUp(node: Node, expression: string): ResolvedIndex[] {
  const { name, selectsFailures } = selectorOf(node, expression);
  const index = indicesOn(node).get(name);
  if (index) return selectsFailures ? [] : [{ index }];
  const stream = node.state(dataStreams).get(name);
  if (stream) return throughStream(node, stream, selectsFailures);
  const streams = streamsOfAlias(node, name);
  if (streams.length > 0 || selectsFailures)
    return streams.flatMap((owner) => throughStream(node, owner, selectsFailures, name));
  return indicesOfAlias(node, name).map((owner) => ({ index: owner, alias: { ...owner.aliases.get(name), name } }));
}

function isEmptyFailureStore(node: Node, expression: string): boolean {
  const { name, selectsFailures } = selectorOf(node, expression);
  return selectsFailures && lookUp(node, name).some(({ dataStream }) => dataStream);
}

function isExpanded(index: Index, options: IndicesOptions): boolean {
  return index.state === 'open' ? options.expandOpen : options.expandClosed;
}

function matchingStreams(node: Node, expression: string, options: IndicesOptions): ResolvedIndex[] {
  const { name: pattern, selectsFailures } = selectorOf(node, expression);
  const streams = options.ignoreDataStreams ? [] : [...node.state(dataStreams).values()];
  return streams.flatMap((stream) => {
    const aliases = options.ignoreAliases || pattern === '*' ? [] : [...stream.aliases.keys()];
    return [undefined, ...aliases]
      .filter((alias) => matchesWildcard(pattern, alias ?? stream.name))
      .flatMap((alias) => throughStream(node, stream, selectsFailures, alias));
  });
}

/** Every index and alias whose name fits. */
function matching(node: Node, pattern: string, options: IndicesOptions): ResolvedIndex[] {
  return [...indicesOn(node).values()].flatMap((index): ResolvedIndex[] => {
    const aliases = options.ignoreAliases ? [] : [...index.aliases].filter(([name]) => matchesWildcard(pattern, name));
    const throughAliases = aliases.map(([name, alias]) => ({ index, alias: { ...alias, name } }));
    return matchesWildcard(pattern, index.name) ? [{ index }, ...throughAliases] : throughAliases;
  });
}

function named(node: Node, name: string, options: IndicesOptions): ResolvedIndex[] {
  const found = lookUp(node, name).filter(({ dataStream }) => !dataStream || !options.ignoreDataStreams);
  if (found.length === 0 && isEmptyFailureStore(node, name)) return [];
  const isForbiddenAlias = options.ignoreAliases && found[0]?.alias;
  if (found.length > 0 && !isForbiddenAlias) return found;
  if (options.ignoreUnavailable) return [];
  if (!isForbiddenAlias) throw node.state(dataStreams).has(name) ? streamIsNoIndex(node, name) : indexNotFound(name);
  throw illegalArgument(
    `The provided expression [${name}] matches an alias, specify the corresponding concrete indices instead.`,
  );
}

export function isAllIndices(expressions: readonly string[] | undefined): boolean {
  return !expressions?.length || (expressions.length === 1 && ['_all', '*'].includes(expressions[0]));
}

function withoutPlus(node: Node, expression: string): string {
  if (!expression.startsWith('+') || !node.dialect.get(PLUS_IN_EXPRESSIONS)) return expression;
  node.deprecate("support for '+' as part of index expressions is deprecated");
  return expression.slice(1);
}

/** A wildcard passes over a hidden index or alias, unless both start with a dot. */
export function isConcealed(
  { index, alias, dataStream, isHidden: streamIsHidden }: ResolvedIndex,
  pattern: string,
  options: IndicesOptions,
): boolean {
  if (options.expandHidden) return false;
  if (dataStream) return streamIsHidden === true && !(pattern.startsWith('.') && dataStream.startsWith('.'));
  const isHidden = alias ? alias.isHidden : index.settings.boolean('index.hidden');
  return isHidden === true && !(pattern.startsWith('.') && (alias ?? index).name.startsWith('.'));
}

function expand(node: Node, expressions: readonly string[] | undefined, options: IndicesOptions): ResolvedIndex[] {
  const expands = options.expandOpen || options.expandClosed;
  if (!expressions || (isAllIndices(expressions) && (expands || expressions[0] !== '*'))) {
    const all = [...indicesOn(node).values()].map((index) => ({ index }));
    return [...all, ...matchingStreams(node, '*', options)].filter(
      (way) => isExpanded(way.index, options) && !isConcealed(way, '*', options),
    );
  }
  let found: ResolvedIndex[] = [];
  let wildcardSeen = false;
  for (const written of expressions) {
    const expression = resolveDateMathName(node, withoutPlus(node, written));
    if (expression.startsWith('_')) throw invalidIndexName(expression, "must not start with '_'.");
    const excludes = (wildcardSeen || !node.dialect.get(EXCLUSIONS_NEED_A_WILDCARD)) && expression.startsWith('-');
    const name = excludes ? expression.slice(1) : expression;
    if (expands && name.includes('*')) {
      const { name: pattern, selectsFailures } = selectorOf(node, name);
      const matches = [
        ...(selectsFailures ? [] : matching(node, pattern, options)),
        ...matchingStreams(node, name, options),
      ];
      if (matches.length === 0 && !options.allowNoIndices) throw indexNotFound(name);
      const indices = new Set(matches.map(({ index }) => index));
      if (excludes) found = found.filter(({ index }) => !indices.has(index));
      else
        found = found.concat(
          matches.filter((way) => isExpanded(way.index, options) && !isConcealed(way, name, options)),
        );
      wildcardSeen = true;
    } else if (excludes) {
      named(node, name, options);
      found = found.filter(({ index, dataStream }) => index.name !== name && dataStream !== name);
    } else {
      // A lone name is judged by `allow_no_indices` when wildcards are off.
      const isLone = !expands && expressions.length === 1 && !node.dialect.get(UNEXPANDED_PATTERNS_ARE_MISSING);
      const lenient = isLone ? options.allowNoIndices : options.ignoreUnavailable;
      found = found.concat(named(node, name, { ...options, ignoreUnavailable: lenient }));
    }
  }
  return found;
}

function resolve(node: Node, expressions: readonly string[] | undefined, options: IndicesOptions): ResolvedIndex[] {
  if (options.namesHidden && !node.dialect.get(HIDDEN_INDICES))
    throw illegalArgument('No valid expand wildcard value [hidden]');
  const found = expand(node, expressions, options).filter(({ index }) => {
    if (index.state === 'open' || !options.forbidClosed) return true;
    if (options.ignoreUnavailable) return false;
    throw indexClosed(index);
  });
  if (found.length > 0 || options.allowNoIndices) return found;
  throw nothingMatches(expressions?.length ? expressions : ['_all']);
}

/** The indices that names, aliases, wildcards, exclusions and date math stand for. None given means all. */
export function resolveIndices(
  node: Node,
  expressions: readonly string[] | undefined,
  options: IndicesOptions = OPEN_INDICES,
): Index[] {
  return [...new Set(resolve(node, expressions, options).map(({ index }) => index))];
}

/** The indices of a request's `{index}`, under its `INDICES_OPTIONS_PARAMS`. */
export function requestedIndices(request: RestRequest, node: Node, defaults: IndicesOptions = OPEN_INDICES): Index[] {
  return resolveIndices(node, request.list('index'), indicesOptionsFrom(request, defaults));
}

/** The one open index of an operation on a single document, or of `_analyze`. */
export function resolveSingleIndex(node: Node, expression: string): ResolvedIndex {
  const name = resolveDateMathName(node, expression);
  const found = lookUp(node, name);
  if (found[0]?.dataStream && node.dialect.get(ELASTIC_DATA_STREAMS)) throw streamIsNoIndex(node, name);
  if (found.length === 0 || found[0].dataStream) throw singleIndexMissing(node, name);
  if (found.length > 1) {
    const names = found.map(({ index }) => index.name).join(', ');
    throw illegalArgument(`${node.dialect.get(SEVERAL_INDICES_ERROR)(name, names)}, can't execute a single index op`);
  }
  if (found[0].index.state === 'close') throw indexClosed(found[0].index);
  return found[0];
}

/** The index that a write to this name goes to, open or closed. `undefined` where the name is unknown. */
export function resolveWriteIndex(node: Node, expression: string): ResolvedIndex | undefined {
  const name = resolveDateMathName(node, expression);
  const found = lookUp(node, name);
  if (found.length === 0) return undefined;
  const [{ dataStream, alias: streamAlias }] = found;
  if (dataStream && !streamAlias) return found.at(-1);
  if (!node.dialect.get(WRITE_INDICES) && found.length > 1) return resolveSingleIndex(node, name);
  const target = found.findLast(({ alias }) => alias?.isWriteIndex ?? (found.length === 1 && !dataStream));
  if (target) return target;
  throw illegalArgument(
    `no write index is defined for alias [${name}]. The write index may be explicitly disabled using is_write_index=false or the alias points to multiple indices without one being designated as a write index`,
  );
}

/** The routing of an operation on one document: its own, or that of the alias, which must agree. */
export function documentRouting({ alias }: ResolvedIndex, routing: string | undefined): string | undefined {
  if (alias?.indexRouting === undefined) return routing;
  if (routing === undefined || routing === alias.indexRouting) return alias.indexRouting;
  throw illegalArgument(
    `Alias [${alias.name}] has index routing associated with it [${alias.indexRouting}], and was provided with routing value [${routing}], rejecting operation`,
  );
}

function searchTarget(index: Index, ways: ResolvedIndex[], routing?: readonly string[]): SearchTarget {
  const routings = ways.map(({ alias }) => {
    const ofAlias = alias?.searchRouting?.split(',');
    return ofAlias && routing?.length ? ofAlias.filter((value) => routing.includes(value)) : (ofAlias ?? routing);
  });
  const shards = shardsFor(index, routings.includes(undefined) ? undefined : (routings.flat() as string[]));
  // One way in without a filter lifts the filters of the others.
  if (ways.some(({ alias }) => !alias?.filter)) return { index, shards, filteringAliases: [] };
  const filters = new Map(ways.map(({ alias }) => [alias?.name as string, alias?.filter as JsonObject]));
  const should = [...filters.values()];
  const filter = should.length === 1 ? should[0] : { bool: { should } };
  return { index, shards, filter, filteringAliases: [...filters.keys()] };
}

/** What a search of these expressions covers, in the order of the indices' names. Read blocks are checked. */
export function resolveSearchTargets(
  node: Node,
  expressions: readonly string[] | undefined,
  options: IndicesOptions = OPEN_INDICES,
  routing?: readonly string[],
): SearchTarget[] {
  const ways = new Map<Index, ResolvedIndex[]>();
  for (const way of resolve(node, expressions, options)) ways.set(way.index, [...(ways.get(way.index) ?? []), way]);
  const indices = [...ways.keys()].sort((left, right) => (left.name < right.name ? -1 : 1));
  checkBlocks(node, indices, 'read');
  return indices.map((index) => searchTarget(index, ways.get(index) ?? [], routing?.length ? routing : undefined));
}
