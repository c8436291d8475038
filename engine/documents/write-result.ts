import { CREATED_AND_FOUND, SEQUENCE_NUMBERS, WRITE_RESULTS } from '../dialects/traits/documents.js';
import { copiesOfEachShard } from '../indices/allocation.js';
import type { JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { Index, Shard } from '../store/index.js';
import { identityJson } from './identity.js';
import type { Operation } from './operations.js';
import type { Version } from './versioning.js';

export type Outcome = 'created' | 'updated' | 'deleted' | 'not_found' | 'noop';

export interface WriteResult {
  indexName: string;
  type: string;
  /** Absent where a pipeline dropped a document that had none yet. */
  id?: string;
  outcome: Outcome;
  version: Version;
  seqNo?: number;
  primaryTerm?: number;
  /** Absent where the operation never reached a shard's log. */
  written?: { index: Index; shard: Shard };
  /** The document after an update, where the request asks for it. */
  get?: JsonObject;
  executedPipelines?: string[];
}

export function statusOf({ outcome }: WriteResult): number {
  if (outcome === 'created') return 201;
  return outcome === 'not_found' ? 404 : 200;
}

export function writeResultToJson(
  node: Node,
  result: WriteResult,
  action: Operation['action'],
  forcedRefresh: boolean,
): JsonObject {
  const { outcome, written } = result;
  const json = identityJson(node, result.indexName, result.type, result.id);
  json._version = result.version;
  if (node.dialect.get(WRITE_RESULTS)) {
    json.result = outcome;
    if (forcedRefresh && written) json.forced_refresh = true;
    json._shards = { total: written ? copiesOfEachShard(written.index) : 0, successful: written ? 1 : 0, failed: 0 };
  }
  if (node.dialect.get(SEQUENCE_NUMBERS)) {
    json._seq_no = result.seqNo;
    json._primary_term = result.primaryTerm;
  }
  if (node.dialect.get(CREATED_AND_FOUND) && action !== 'update') {
    if (action === 'delete') json.found = outcome === 'deleted';
    else json.created = outcome === 'created';
  }
  json.get = result.get;
  json.executed_pipelines = result.executedPipelines;
  return json;
}
