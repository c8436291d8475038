import { SEGMENTS_TAKE_HEAP } from '../../dialects/traits/cluster.js';
import type { Node } from '../../node/node.js';
import type { SegmentInfo, Shard } from '../../store/shard.js';

// The engine writes no Lucene files, so sizes are estimates: they start near the real ones and grow with the content.

const COMMIT_BYTES = 160;
const SEGMENT_BYTES = 3000;
const DOCUMENT_BYTES = 24;
const SEGMENT_MEMORY = 1200;
export const TRANSLOG_HEADER_BYTES = 55;
export const TRANSLOG_OPERATION_BYTES = 60;

export interface ShardFile {
  name: string;
  bytes: number;
}

export function segmentName({ generation }: SegmentInfo): string {
  return `_${generation.toString(36)}`;
}

export function segmentBytes({ liveDocs, deletedDocs, sourceBytes }: SegmentInfo): number {
  return SEGMENT_BYTES + (liveDocs + deletedDocs) * DOCUMENT_BYTES + sourceBytes;
}

export function segmentMemory({ dialect }: Node, { liveDocs }: SegmentInfo): number {
  return dialect.get(SEGMENTS_TAKE_HEAP) ? SEGMENT_MEMORY + liveDocs : 0;
}

export function filesOf(shard: Shard): ShardFile[] {
  const segments = shard
    .segments()
    .map((segment) => ({ name: `${segmentName(segment)}.cfs`, bytes: segmentBytes(segment) }));
  return [...segments, { name: `segments_${shard.commitGeneration.toString(36)}`, bytes: COMMIT_BYTES }];
}

export function totalBytes(files: readonly ShardFile[]): number {
  return files.reduce((sum, { bytes }) => sum + bytes, 0);
}

/** The memory that a field's terms take, as field data or as a completion suggester. */
export function termsMemory(shard: Shard, field: string): number {
  const reader = shard.reader();
  let bytes = 0;
  for (let doc = 0; doc < reader.maxDoc; doc++) {
    const { tokens = [], values = [] } = reader.indexed(doc).fields.get(field) ?? {};
    bytes += (tokens.length + values.length) * DOCUMENT_BYTES;
  }
  return bytes;
}
