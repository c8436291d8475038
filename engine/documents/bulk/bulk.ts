import {
  BULK_SURVIVES_BAD_ALIAS,
  FAILED_ITEMS_HAVE_GENERATED_IDS,
  REQUIRE_ALIAS,
  TYPELESS_REQUESTS,
  TYPES_IN_REQUESTS,
  UPDATE_FIELDS,
} from '../../dialects/traits/documents.js';
import { type EngineError, asEngineError, parseError, validationFailed } from '../../errors.js';
import { activeShardsParam } from '../../indices/allocation.js';
import { resolveOrCreate } from '../../indices/auto-create.js';
import { checkBlocks } from '../../indices/blocks.js';
import { checkEraParams } from '../../indices/era-params.js';
import { resolveWriteIndex } from '../../indices/resolve.js';
import type { JsonObject } from '../../json/value.js';
import { sourceFilterFromParams } from '../../mapping/source-filter.js';
import { SINGLE_TYPE } from '../../mapping/type-name.js';
import type { Node } from '../../node/node.js';
import { inEra } from '../../rest/era-errors.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse } from '../../rest/route.js';
import { generateId } from '../../store/identifiers.js';
import { identityJson, typeInPath } from '../identity.js';
import { type IndexOperation, type Operation, type UpdateOperation, validateOperations } from '../operations.js';
import { pipelinesOf } from '../pipelines.js';
import { refreshAfter, refreshPolicyOf } from '../refresh-policy.js';
import { type WriteResult, statusOf, writeResultToJson } from '../write-result.js';
import { type ActionMetadata, BULK_TYPE_WARNING } from './action-line.js';
import { attempt, failedIndexName, succeeded } from './execute.js';
import { parseBulk } from './parse.js';

function defaultsOf(request: RestRequest, node: Node): ActionMetadata {
  checkEraParams(request, node, { fields: UPDATE_FIELDS, require_alias: REQUIRE_ALIAS, type: TYPES_IN_REQUESTS });
  request.duration('timeout');
  return {
    index: request.string('index') ?? '',
    type: typeInPath(request, node, BULK_TYPE_WARNING) ?? (node.dialect.get(TYPELESS_REQUESTS) ? SINGLE_TYPE : ''),
    routing: request.string('routing'),
    pipeline: request.string('pipeline'),
    waitFor: activeShardsParam(request),
    requireAlias: request.boolean('require_alias'),
    requireDataStream: request.boolean('require_data_stream'),
    listsPipelines: request.boolean('list_executed_pipelines'),
    returnedSource: sourceFilterFromParams(request, node),
    returnedFields: request.list('fields'),
  };
}

function usesPipeline(node: Node, operation: IndexOperation | UpdateOperation): boolean {
  try {
    return pipelinesOf(node, operation).length > 0;
  } catch (thrown) {
    // The item reports the fault in its index name.
    asEngineError(thrown);
    return false;
  }
}

/** A run of operations that leave the pipeline to one index is asked once. */
function anyUsesPipeline(node: Node, operations: readonly Operation[]): boolean {
  let plainIndex: string | undefined;
  return operations.some((operation) => {
    if (operation.action === 'delete' || (operation.index === plainIndex && operation.pipeline === undefined))
      return false;
    if (operation.pipeline === undefined) plainIndex = operation.index;
    return usesPipeline(node, operation);
  });
}

/** The server creates all indices before it writes, so a delete finds the one that a later action needs. */
function createIndicesForDeletes(node: Node, operations: readonly Operation[]): void {
  const deletedFrom = new Set(operations.filter(({ action }) => action === 'delete').map(({ index }) => index));
  for (const operation of operations) {
    if (operation.action === 'delete' || operation.requireAlias || !deletedFrom.delete(operation.index)) continue;
    try {
      resolveOrCreate(node, operation.index);
    } catch (thrown) {
      // Its own item meets the same error.
      asEngineError(thrown);
    }
  }
}

function idOfFailure(node: Node, { type, message }: EngineError): string | undefined {
  if (!node.dialect.get(FAILED_ITEMS_HAVE_GENERATED_IDS) || !/parsing|mapping/.test(type)) return undefined;
  return /in document with id '([^']+)'/.exec(message)?.[1] ?? generateId(node);
}

function itemToJson(
  node: Node,
  operation: Operation,
  result: WriteResult | EngineError,
  forcedRefresh: boolean,
): JsonObject {
  const item = succeeded(result)
    ? Object.assign(writeResultToJson(node, result, operation.action, forcedRefresh), { status: statusOf(result) })
    : {
        ...identityJson(
          node,
          failedIndexName(node, operation),
          operation.type,
          operation.id ?? idOfFailure(node, result),
        ),
        status: result.status,
        error: inEra(result, node.dialect).toJson(),
      };
  return { [operation.action]: item };
}

export function handleBulk(request: RestRequest, node: Node): RestResponse {
  const [defaults, refresh] = [defaultsOf(request, node), refreshPolicyOf(request)];
  if (request.bodyText === '') throw parseError('request body is required');
  const operations = parseBulk(request.bodyText, defaults, node);
  if (operations.length === 0) throw validationFailed('no requests added');
  validateOperations(node, operations);
  checkBlocks(node, [], 'write');
  if (!node.dialect.get(BULK_SURVIVES_BAD_ALIAS)) {
    for (const name of new Set(operations.map(({ index }) => index))) resolveWriteIndex(node, name);
  }
  const ingests = anyUsesPipeline(node, operations);
  if (!ingests) createIndicesForDeletes(node, operations);
  const results = operations.map((operation) => attempt(node, operation));
  refreshAfter(node, results.filter(succeeded), refresh);
  const items = results.map((result, at) => itemToJson(node, operations[at], result, refresh === 'true'));
  return { body: { took: 1, ingest_took: ingests ? 0 : undefined, errors: !results.every(succeeded), items } };
}
