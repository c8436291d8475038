import {
  CREATE_WITHOUT_ID,
  STRICT_OP_TYPE,
  TTL_AND_TIMESTAMP,
  UPDATE_FIELDS,
  UPDATE_IGNORES_VERSION,
} from '../dialects/traits/documents.js';
import { illegalArgument, parseError, unsupported } from '../errors.js';
import { checkEraParams } from '../indices/era-params.js';
import { sourceFilterFromParams } from '../mapping/source-filter.js';
import type { Node } from '../node/node.js';
import type { RestRequest } from '../rest/request.js';
import type { RestResponse } from '../rest/route.js';
import { type Operation, parseOpType, validateOperations } from './operations.js';
import { refreshAfter, refreshPolicyOf } from './refresh-policy.js';
import { parseUpdateInstructions } from './update/instructions.js';
import { updateDocument } from './update/update.js';
import { writeParams } from './write-params.js';
import { type WriteResult, statusOf, writeResultToJson } from './write-result.js';
import { deleteDocument, indexDocument } from './write.js';

const INDEX_TYPE_WARNING =
  'Specifying types in document index requests is deprecated, use the typeless endpoints instead (/{index}/_doc/{id}, /{index}/_doc, or /{index}/_create/{id}).';
const DELETE_TYPE_WARNING =
  'Specifying types in document index requests is deprecated, use the /{index}/_doc/{id} endpoint instead.';
const UPDATE_TYPE_WARNING =
  'Specifying types in document update requests is deprecated, use the endpoint /{index}/_update/{id} instead.';

function locationOf({ indexName, type, id = '' }: WriteResult, routing: string | undefined): string {
  const encode = (text: string): string => new URLSearchParams({ '': text }).toString().slice(1);
  return `/${[indexName, type, id].map(encode).join('/')}${routing ? `?routing=${encode(routing)}` : ''}`;
}

function respond<T extends Operation>(
  request: RestRequest,
  node: Node,
  operation: T,
  perform: (node: Node, operation: T) => WriteResult,
): RestResponse {
  const refresh = refreshPolicyOf(request);
  validateOperations(node, [operation]);
  const result = perform(node, operation);
  refreshAfter(node, [result], refresh);
  return {
    status: statusOf(result),
    headers: result.outcome === 'created' ? { location: locationOf(result, operation.routing) } : undefined,
    body: writeResultToJson(node, result, operation.action, refresh === 'true'),
  };
}

function index(request: RestRequest, node: Node, opType: string): RestResponse {
  const action = parseOpType(opType);

  checkEraParams(request, node, { ttl: TTL_AND_TIMESTAMP, timestamp: TTL_AND_TIMESTAMP });
  if (request.params.has('ttl') || request.params.has('timestamp')) throw unsupported('[ttl] and [timestamp]');
  const params = writeParams(request, node, INDEX_TYPE_WARNING);
  if (!request.hasBody) throw parseError('request body is required');
  const [id, pipeline] = [request.string('id'), request.string('pipeline')];
  return respond(request, node, { ...params, action, id, source: request.bodyText, pipeline }, indexDocument);
}

export function handleIndex(request: RestRequest, node: Node): RestResponse {
  const onlyCreates = !request.params.has('id') && node.dialect.get(CREATE_WITHOUT_ID);
  return index(request, node, request.string('op_type') ?? (onlyCreates ? 'create' : 'index'));
}

export function handleCreate(request: RestRequest, node: Node): RestResponse {
  const opType = (node.dialect.get(STRICT_OP_TYPE) ? request.string('op_type') : undefined) ?? 'create';
  if (opType.toLowerCase() !== 'create') throw illegalArgument(`opType must be 'create', found: [${opType}]`);
  return index(request, node, opType);
}

export function handleDelete(request: RestRequest, node: Node): RestResponse {
  const params = writeParams(request, node, DELETE_TYPE_WARNING);
  return respond(request, node, { ...params, action: 'delete', id: request.part('id') }, deleteDocument);
}

export function handleUpdate(request: RestRequest, node: Node): RestResponse {
  checkEraParams(request, node, { fields: UPDATE_FIELDS });
  const params = writeParams(request, node, UPDATE_TYPE_WARNING);
  const instructions = parseUpdateInstructions(request.optionalBody() ?? {}, node, {
    docAsUpsert: request.boolean('doc_as_upsert'),
    source: sourceFilterFromParams(request, node),
    fields: request.list('fields'),
  });
  const { ifSeqNo = params.ifSeqNo, ifPrimaryTerm = params.ifPrimaryTerm } = instructions;
  const versioning = node.dialect.get(UPDATE_IGNORES_VERSION) ? { version: undefined, versionType: undefined } : {};
  const operation = { ...params, ...versioning, ifSeqNo, ifPrimaryTerm, id: request.part('id'), instructions };
  return respond(
    request,
    node,
    { ...operation, action: 'update', retries: request.integer('retry_on_conflict') },
    updateDocument,
  );
}
