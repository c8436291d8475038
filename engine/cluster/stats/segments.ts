import { SEGMENTS_HAVE_ATTRIBUTES, SEGMENTS_LIST_MEMORY } from '../../dialects/traits/statistics.js';
import { LUCENE_VERSION, STORED_FIELDS_FORMAT } from '../../dialects/traits/cluster.js';

import { checkBlocks } from '../../indices/blocks.js';
import { INDICES_OPTIONS_PARAMS, OPEN_INDICES, requestedIndices } from '../../indices/resolve.js';
import { type JsonObject, newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { Route } from '../../rest/route.js';
import type { Index } from '../../store/index.js';
import type { SegmentInfo, Shard } from '../../store/shard.js';
import { shardsHeader, startedShards } from '../allocation/shard-copies.js';
import { keysOfEra } from '../era-keys.js';
import { humanized } from '../readable.js';
import { segmentBytes, segmentMemory, segmentName } from './sizes.js';

/** The value under which Lucene sorts a document that lacks the field. */
function missingValue(kind: string | undefined, isLargest: boolean): string {
  if (kind === 'keyword' || kind === 'ip') return isLargest ? 'SortField.STRING_LAST' : 'SortField.STRING_FIRST';
  if (kind === 'floating') return isLargest ? 'Infinity' : '-Infinity';
  return String(isLargest ? 2n ** 63n - 1n : -(2n ** 63n));
}

function sortJson({ settings, mapping }: Index): JsonObject[] | undefined {
  return settings.list('index.sort.field')?.map((field, at) => {
    const [order, mode, missing] = ['order', 'mode', 'missing'].map((key) => settings.list(`index.sort.${key}`)?.[at]);
    const reverse = order === 'desc';
    return {
      field,
      mode: mode ?? (reverse ? 'max' : 'min'),
      missing: missingValue(mapping.field(field)?.kind, (missing === '_first') === reverse),
      reverse,
    };
  });
}

function segmentJson(node: Node, index: Index, segment: SegmentInfo, verbose: boolean): JsonObject {
  const mode = index.settings.string('index.codec') === 'best_compression' ? 'BEST_COMPRESSION' : 'BEST_SPEED';
  const memory = segmentMemory(node, segment);
  return keysOfEra(
    node.dialect,
    { attributes: SEGMENTS_HAVE_ATTRIBUTES },
    {
      generation: segment.generation,
      num_docs: segment.liveDocs,
      deleted_docs: segment.deletedDocs,
      size_in_bytes: segmentBytes(segment),
      memory_in_bytes: node.dialect.get(SEGMENTS_LIST_MEMORY) ? memory : undefined,
      committed: segment.committed,
      search: true,
      version: node.dialect.get(LUCENE_VERSION),
      compound: true,
      sort: sortJson(index),
      ram_tree: verbose && memory > 0 ? [{ description: 'postings', size_in_bytes: memory }] : undefined,
      attributes: { [`${node.dialect.get(STORED_FIELDS_FORMAT)}StoredFieldsFormat.mode`]: mode },
    },
  );
}

function shardSegments(node: Node, index: Index, shard: Shard, verbose: boolean): JsonObject {
  const segments = shard.segments();
  return {
    routing: { state: 'STARTED', primary: true, node: node.id },
    num_committed_segments: segments.filter(({ committed }) => committed).length,
    num_search_segments: segments.length,
    segments: newObject(segments.map((segment) => [segmentName(segment), segmentJson(node, index, segment, verbose)])),
  };
}

export const segmentsRoute: Route = {
  api: 'indices.segments',
  paths: ['GET /_segments', 'GET /{index}/_segments'],
  params: [...INDICES_OPTIONS_PARAMS, 'verbose'],
  handle(request, node) {
    const verbose = request.boolean('verbose') ?? false;
    const indices = requestedIndices(request, node, OPEN_INDICES);
    checkBlocks(node, indices, 'metadata_read');
    const described = indices.flatMap((index): [string, JsonObject][] => {
      const shards = startedShards(node, index).map((shard): [string, JsonObject[]] => [
        String(shard.id),
        [shardSegments(node, index, shard, verbose)],
      ]);
      return shards.length > 0 ? [[index.name, { shards: newObject(shards) }]] : [];
    });
    return { body: humanized(request, { _shards: shardsHeader(node, indices), indices: newObject(described) }) };
  },
};
