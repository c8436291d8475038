import type { JsonObject } from '../../../json/value.js';
import type { ShardContext } from '../../../store/shard-context.js';
import { Shard } from '../../../store/shard.js';
import { withComputedFields } from '../../runtime/computed-reader.js';

export interface ScratchShard {
  shard: ShardContext;
  /** The number of each document's root. */
  slotDocs: number[];
}

/** Indexes documents apart from the index. The fields that they add to its mapping are known to this shard alone. */
export function scratchShard(
  { node, index }: Pick<ShardContext, 'node' | 'index'>,
  type: string,
  sources: readonly JsonObject[],
): ScratchShard {
  const shard = new Shard(0, { typedIds: false, softDeletes: false });
  let { mapping } = index;
  let count = 0;
  const slotDocs = sources.map((source, slot) => {
    const identity = { id: `_temp_id${slot}`, type };
    const parsed = mapping.parseDocument({ ...identity, source });
    mapping = parsed.mapping;
    shard.put({
      stored: { ...identity, version: 1, seqNo: slot, primaryTerm: 1, source },
      documents: parsed.documents,
    });
    count += parsed.documents.length;
    return count - 1;
  });
  shard.refresh();
  const reader = shard.reader();
  return {
    shard: withComputedFields({
      node,
      index: { ...index, mapping },
      shardId: 0,
      reader,
      statisticsReaders: [reader],
      scoresAsPlainLucene: true,
    }),
    slotDocs,
  };
}
