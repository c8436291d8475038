import type { EngineOptions } from '../../../engine/index.js';
import { engineClient } from '../client.js';

interface Shape {
  properties?: object;
  shards?: number;
  engine?: EngineOptions;
}

/** An index of the given documents. One with `_routing` goes to that shard, and `_id` counts from 0. */
export function indexOf(documents: Record<string, unknown>[], { properties = {}, shards = 1, engine }: Shape = {}) {
  const client = engineClient(engine);
  const isTyped = engine?.dialect === '5';
  const mappings = isTyped ? { item: { properties } } : { properties };
  client.ok('PUT /items', { settings: { number_of_shards: shards }, mappings });
  const lines = documents.flatMap(({ _routing: routing, ...source }, id) => [
    { index: { _id: String(id), _type: isTyped ? 'item' : undefined, routing } },
    source,
  ]);
  const loaded = client.ok('POST /items/_bulk?refresh=true', lines);
  if (loaded.errors) throw new Error(JSON.stringify(loaded));

  const search = (aggs: object, rest = {}) => client.send('POST /items/_search', { size: 0, aggs, ...rest });
  const all = (aggs: object, rest = {}) => client.ok('POST /items/_search', { size: 0, aggs, ...rest }).aggregations;
  return { ...client, search, all, one: (definition: object, rest = {}) => all({ it: definition }, rest).it };
}

export function numbers(...values: (number | number[])[]) {
  return indexOf(
    values.map((n) => ({ n })),
    { properties: { n: { type: 'double' } } },
  );
}

export function counts(result: { buckets: any[] }): [unknown, number][] {
  return result.buckets.map((bucket) => [bucket.key_as_string ?? bucket.key, bucket.doc_count]);
}
