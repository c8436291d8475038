import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { declaredReader } from '../../rest/declared-reader.js';
import { LONG_FORM } from './number-keys.js';
import { type SortClause, isDescending } from './sort-key.js';

const DOCS_PER_SHARD = 2 ** 32;

/** Orders by the place of the shard in the search, and then of the document in its shard. */
export function shardDocSort(descending = false): SortClause {
  return {
    isShardDoc: true,
    bind: ({ search }) => ({
      ...LONG_FORM,
      name: '_shard_doc',
      descending,
      valueOf: (doc) => (search?.shardIndex ?? 0) * DOCS_PER_SHARD + doc,
    }),
  };
}

export function parseShardDocSort(options: JsonObject, node: Node): SortClause {
  const reader = declaredReader(options, 'field_sort', node);
  const descending = reader.named('order', isDescending);
  reader.finish();
  return shardDocSort(descending);
}
