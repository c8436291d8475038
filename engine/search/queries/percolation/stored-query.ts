import { illegalArgument } from '../../../errors.js';
import { type Json, entriesOf, isObject } from '../../../json/value.js';
import type { Node } from '../../../node/node.js';
import { indicesOn } from '../../../store/node-indices.js';
import { parseQuery } from '../parse.js';
import { scratchShard } from './scratch-shard.js';

const UNMAPPED_FIELD_SETTINGS = [
  'index.percolator.map_unmapped_fields_as_text',
  'index.percolator.map_unmapped_fields_as_string',
];

function refuseJoins(json: Json): void {
  if (Array.isArray(json)) json.forEach(refuseJoins);
  for (const [key, child] of isObject(json) ? entriesOf(json) : []) {
    if ((key === 'has_child' || key === 'has_parent') && isObject(child) && isObject(child.query)) {
      throw illegalArgument(`the [${key}] query is unsupported inside a percolator query`);
    }
    refuseJoins(child);
  }
}

/** Checks a query that a `percolator` field is to keep. Unlike a search, it may name only fields that are mapped. */
export function checkStoredQuery(json: Json, node: Node, indexName: string): void {
  const query = parseQuery(json, node);
  refuseJoins(json);
  const index = indicesOn(node).get(indexName);
  if (!index || UNMAPPED_FIELD_SETTINGS.some((key) => index.settings.boolean(key))) return;
  const { shard } = scratchShard({ node, index }, '_doc', []);
  query.bind({ ...shard, refusesUnmappedFields: true });
}
