import { HAS_FAILURE_STORE, STREAMS_MAY_ALLOW_ROUTING } from '../dialects/traits/data-streams.js';
import { composeOptions } from '../indices/data-streams/lifecycle.js';
import { composableTemplateFor, partsOf } from '../indices/templates/apply.js';
import type { Node } from '../node/node.js';
import { type EngineError, illegalArgument, unsupported } from '../errors.js';
import { dataStreamOf, dataStreams, streamsOfAlias } from '../indices/data-streams/store.js';
import type { IndexOperation, Operation } from './operations.js';

/** A data stream takes new documents only, and routes them itself unless its template says otherwise. */
export function checkAppend(node: Node, { action, routing }: Operation, stream: string): void {
  if (action !== 'create')
    throw illegalArgument('only write ops with an op_type of create are allowed in data streams');
  if (routing === undefined || node.state(dataStreams).get(stream)?.allowsRouting) return;
  const advice = node.dialect.get(STREAMS_MAY_ALLOW_ROUTING)
    ? " but the [allow_custom_routing] setting was not enabled in the data stream's template."
    : '. target the backing indices directly or remove the custom routing.';
  throw illegalArgument(`index request targeting data stream [${stream}] specifies a custom routing${advice}`);
}

/** A failure store would take the document with the server's stack trace, which the engine cannot write. */
export function checkIsNotRedirected(node: Node, { index, action }: IndexOperation, error: EngineError): void {
  if (!node.dialect.get(HAS_FAILURE_STORE) || action !== 'create' || [404, 409].includes(error.status)) return;
  const stream =
    node.state(dataStreams).get(index) ??
    streamsOfAlias(node, index).find(({ aliases }) => aliases.get(index)?.isWriteIndex);
  const template = stream ? undefined : composableTemplateFor(node, index)?.[1];
  const options =
    stream?.options ?? (template && composeOptions(partsOf(node, template).map((part) => part.streamOptions)));
  if (options?.failureStore?.enabled) throw unsupported('redirecting a document to a failure store');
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
