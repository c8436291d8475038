import type { JsonObject } from '../../json/value.js';
import { Node } from '../../node/node.js';
import { declaredReader } from '../../rest/declared-reader.js';
import { FLOAT_FORM } from './number-keys.js';
import { type SortClause, type SortKey, isDescending } from './sort-key.js';

export function parseScoreSort(options: JsonObject, node: Node): SortClause {
  const reader = declaredReader(options, '_score', node);
  const descending = reader.named('order', isDescending) ?? true;
  reader.finish();
  const key: SortKey = { ...FLOAT_FORM, type: 'score', name: '_score', descending, valueOf: (_doc, score) => score };
  return { bind: () => key };
}
