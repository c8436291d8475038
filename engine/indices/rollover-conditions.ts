import { ROLLOVER_BY_SIZE } from '../dialects/traits/indices.js';
import type { Json, JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import { formatByteSize, formatDuration, parseByteSize, parseDuration } from '../node/units.js';
import { DeclaredReader } from '../rest/declared-reader.js';
import type { Index } from '../store/index.js';

export interface Condition {
  name: string;
  /** As the cluster state keeps it. */
  value: Json;
  /** As the response names it: `[max_docs: 1000]`. */
  label: string;
  isMet(index: Index): boolean;
}

function total(index: Index, key: 'liveDocs' | 'sourceBytes'): number {
  return index.shards.flatMap((shard) => shard.segments()).reduce((sum, segment) => sum + segment[key], 0);
}

/** Only refreshed documents count, and the size of an index is that of their sources. */
export function parseConditions(json: JsonObject, node: Node): Condition[] {
  const reader = new DeclaredReader(json, 'conditions', node);
  const [age, docs] = [reader.text('max_age'), reader.long('max_docs')];
  const size = node.dialect.get(ROLLOVER_BY_SIZE) ? reader.text('max_size') : undefined;
  reader.finish();
  const conditions: Condition[] = [];
  const add = (name: string, value: Json, shown: string, isMet: Condition['isMet']): void =>
    void conditions.push({ name, value, label: `[${name}: ${shown}]`, isMet });
  if (age !== undefined) {
    const millis = reader.named('max_age', (text) => parseDuration(text, 'max_age')) ?? 0;
    const created = (index: Index): number => index.settings.number('index.creation_date') ?? 0;
    add('max_age', age, formatDuration(millis), (index) => node.now() - created(index) >= millis);
  }
  if (docs !== undefined) add('max_docs', docs, String(docs), (index) => total(index, 'liveDocs') >= docs);
  if (size !== undefined) {
    const bytes = parseByteSize(size, 'max_size');
    add('max_size', size, formatByteSize(bytes), (index) => total(index, 'sourceBytes') >= bytes);
  }
  return conditions;
}
