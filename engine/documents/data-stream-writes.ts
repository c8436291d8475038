import type { Node } from '../node/node.js';
import { illegalArgument } from '../errors.js';
import { dataStreamOf } from '../indices/data-streams/store.js';
import type { IndexOperation, Operation } from './operations.js';

/** A data stream takes new documents only, and routes them itself. */
export function checkAppend({ action, routing }: Operation, stream: string): void {
  if (action !== 'create')
    throw illegalArgument('only write ops with an op_type of create are allowed in data streams');
  if (routing === undefined) return;
  throw illegalArgument(
    `index request targeting data stream [${stream}] specifies a custom routing. target the backing indices directly or remove the custom routing.`,
  );
}

/** A backing index that is named directly takes no new documents. */
export function checkBackingIndexWrite(node: Node, { index, action, ifSeqNo }: IndexOperation): void {
  const stream = dataStreamOf(node, index);
  if (!stream || (action === 'index' && ifSeqNo !== undefined)) return;
  const kind = action === 'create' ? 'create' : 'index and no if_primary_term and if_seq_no set';
  throw illegalArgument(
    `index request with op_type=${kind} targeting backing indices is disallowed, target corresponding data stream [${stream.name}] instead`,
  );
}
