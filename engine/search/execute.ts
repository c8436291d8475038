import { unsupported } from '../errors.js';
import type { JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { RestRequest } from '../rest/request.js';
import type { Index } from '../store/index.js';
import type { StoredDocument } from '../store/reader.js';

export interface ScannedDocument {
  index: Index;
  shardId: number;
  /** Its `source` is filtered as the search's `_source` asks. */
  document: StoredDocument;
}

export interface ScanRequest {
  /** Index expressions. None means all. */
  indices: readonly string[];
  types?: readonly string[];
  /** A search body: `query`, `sort`, `slice`, `_source` and the rest. `from` and `size` do not limit the scan. */
  body: JsonObject;
  /** Where given, its search parameters count too: `q` and its kin, `sort`, `routing`, `preference`, indices options. */
  rest?: RestRequest;
}

/** Every document that a search finds, in its order, as a scroll would give them. Throws if a shard fails. */
export function scanDocuments(_node: Node, _request: ScanRequest): ScannedDocument[] {
  throw unsupported('search');
}
