import type { Node } from '../../node/node.js';
import type { Index } from '../../store/index.js';
import { indicesOn } from '../../store/node-indices.js';

/** A name for a series of hidden indices, of which the newest takes the writes. */
export interface DataStream {
  readonly name: string;
  readonly timestampField: string;
  /** How many backing indices it has had. */
  generation: number;
  /** The names of its backing indices, the oldest first. */
  readonly indices: Set<string>;
}

/** A state slot, by name. */
export const dataStreams = (): Map<string, DataStream> => new Map();

export function backingIndices(node: Node, stream: DataStream): Index[] {
  return [...stream.indices].flatMap((name) => indicesOn(node).get(name) ?? []);
}

/** The data stream that an index backs. */
export function dataStreamOf(node: Node, indexName: string): DataStream | undefined {
  for (const stream of node.state(dataStreams).values()) if (stream.indices.has(indexName)) return stream;
  return undefined;
}

/** The data stream whose write index this is. */
export function streamWrittenTo(node: Node, indexName: string): DataStream | undefined {
  const stream = dataStreamOf(node, indexName);
  return stream && [...stream.indices].at(-1) === indexName ? stream : undefined;
}
