import { illegalArgument } from '../../../errors.js';
import { OPEN_INDICES, resolveSearchTargets } from '../../../indices/resolve.js';
import type { Json } from '../../../json/value.js';
import { bindQuery } from '../binding.js';
import type { ParseContext } from '../definition.js';
import { indexLimit } from '../fields/lookup.js';
import { valuesAtPath } from '../referenced-document.js';

const DEFAULT_RESULT_WINDOW = 10_000;

/** The values at a path in all the documents of an index that match a query. */
export function lookUpByQuery(context: ParseContext, name: string, query: Json, path: string): Json[] {
  const { node } = context;
  return resolveSearchTargets(node, [name], OPEN_INDICES).flatMap(({ index, shards, filter }) => {
    const json = { bool: { filter: filter ? [query, filter] : [query] } };
    const bind = context.parse(json, []);
    return shards.flatMap((each) => {
      const reader = each.reader();
      const shard = { node, index, shardId: each.id, reader, statisticsReaders: [reader] };
      const docs = bindQuery(bind, json, shard)
        .query.rewrite()
        .docs()
        .filter((doc) => reader.rootOf(doc) === doc);
      const limit = indexLimit(shard, 'index.max_result_window', DEFAULT_RESULT_WINDOW);
      if (docs.length > limit)
        throw illegalArgument(`Terms lookup subquery total hits [${docs.length}] exceed fetch limit [${limit}]`);
      return docs.flatMap((doc) => valuesAtPath(reader.stored(doc).source, path));
    });
  });
}
