import { ANY_CHANGE_IS_A_GENERATION, HAS_FAILURE_STORE } from '../../dialects/traits/data-streams.js';
import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { Settings } from '../../node/settings.js';
import { matchesWildcard } from '../../node/wildcard.js';
import type { Alias, Index } from '../../store/index.js';
import { indicesOn } from '../../store/node-indices.js';
import { invalidIndexName } from '../errors.js';
import type { StreamLifecycle, StreamOptions } from './lifecycle.js';

/** Indices of which the newest takes the writes. */
export interface IndexSeries {
  /** Their names, the oldest first. */
  indices: Set<string>;
  /** A lazy rollover waits for the next write. */
  rollsOnWrite: boolean;
}

/** A name for a series of hidden indices. */
export interface DataStream extends IndexSeries {
  readonly name: string;
  readonly timestampField: string;
  readonly isHidden: boolean;
  readonly allowsRouting: boolean;
  readonly meta?: JsonObject;
  /** The number of its newest index. */
  generation: number;
  /** The indices of its failure store. */
  readonly failures: IndexSeries;
  aliases: Map<string, Alias>;
  lifecycle?: StreamLifecycle;
  options?: StreamOptions;
  /** Laid over those of its template. */
  settings: Settings;
}

/** A state slot, by name. */
export const dataStreams = (): Map<string, DataStream> => new Map();

export function copyStream(stream: DataStream): DataStream {
  const { indices, aliases, failures } = stream;
  return {
    ...stream,
    indices: new Set(indices),
    aliases: new Map(aliases),
    failures: { ...failures, indices: new Set(failures.indices) },
  };
}

export function backingIndices(node: Node, series: IndexSeries): Index[] {
  return [...series.indices].flatMap((name) => indicesOn(node).get(name) ?? []);
}

/** The data stream that an index backs, or whose failures it holds. */
export function dataStreamOf(node: Node, indexName: string): DataStream | undefined {
  for (const stream of node.state(dataStreams).values())
    if (stream.indices.has(indexName) || stream.failures.indices.has(indexName)) return stream;
  return undefined;
}

/** The data stream whose write index this is. */
export function streamWrittenTo(node: Node, indexName: string): DataStream | undefined {
  const stream = dataStreamOf(node, indexName);
  return stream && [...stream.indices].at(-1) === indexName ? stream : undefined;
}

export function streamsOfAlias(node: Node, name: string): DataStream[] {
  return [...node.state(dataStreams).values()].filter(({ aliases }) => aliases.has(name));
}

/** Takes an index out of its stream, if it has one. */
export function leaveStream(node: Node, indexName: string): void {
  const stream = dataStreamOf(node, indexName);
  if (!stream) return;
  if (node.dialect.get(ANY_CHANGE_IS_A_GENERATION)) stream.generation++;
  stream.indices.delete(indexName);
  const { failures } = stream;
  if (failures.indices.delete(indexName) && failures.indices.size === 0) failures.rollsOnWrite = true;
}

/** Splits `name::failures` and `name::data`. */
export function selectorOf(node: Node, expression: string): { name: string; selectsFailures: boolean } {
  const at = node.dialect.get(HAS_FAILURE_STORE) ? expression.lastIndexOf('::') : -1;
  if (at < 0) return { name: expression, selectsFailures: false };
  const selector = expression.slice(at + 2);
  if (selector !== 'data' && selector !== 'failures')
    throw invalidIndexName(expression, `invalid usage of :: separator, [${selector}] is not a recognized selector`);
  return { name: expression.slice(0, at), selectsFailures: selector === 'failures' };
}

/** The streams that names and patterns fit, in the order of their names. A pattern passes over hidden ones. */
export function streamsMatching(node: Node, patterns: readonly string[] | undefined, withHidden = false): DataStream[] {
  const wanted = !patterns?.length || patterns.join() === '_all' ? ['*'] : patterns;
  const isChosen = ({ name, isHidden }: DataStream): boolean =>
    wanted.reduce((chosen, pattern, at) => {
      if (at > 0 && pattern.startsWith('-')) return chosen && !matchesWildcard(pattern.slice(1), name);
      const isSeen = withHidden || !isHidden || pattern === name || pattern.startsWith('.');
      return chosen || (isSeen && matchesWildcard(pattern, name));
    }, false);
  return [...node.state(dataStreams).values()]
    .filter(isChosen)
    .sort((left, right) => (left.name < right.name ? -1 : 1));
}
