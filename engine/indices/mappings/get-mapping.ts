import { WARNS_OF_TYPES, WRAPS_IN_MAPPINGS } from '../../dialects/traits/mapping.js';
import { illegalArgument } from '../../errors.js';
import { type JsonObject, entriesOf, newObject } from '../../json/value.js';
import { typeMissing } from '../../mapping/errors.js';
import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse } from '../../rest/route.js';
import { checkBlocks } from '../blocks.js';
import { EXPAND_OPEN, requestedIndices } from '../resolve.js';
import { isRequestedType, isTypedRequest, requestedTypes } from './typed-requests.js';

export function underMappings(node: Node, mappings: JsonObject): JsonObject {
  return node.dialect.get(WRAPS_IN_MAPPINGS) ? { mappings } : mappings;
}

function findMappings(request: RestRequest, node: Node, includeTypeName: boolean): RestResponse {
  request.boolean('local');
  request.duration('master_timeout');
  const patterns = requestedTypes(request);
  const indices = requestedIndices(request, node, EXPAND_OPEN);
  checkBlocks(node, indices, 'metadata_read');
  const body = newObject();
  const foundTypes: string[] = [];
  for (const { name, mapping } of indices) {
    const wanted = entriesOf(mapping.toJson({ includeTypeName })).filter(([type]) => isRequestedType(patterns, type));
    foundTypes.push(...wanted.map(([type]) => type));
    if (wanted.length > 0 || patterns.length === 0) body[name] = underMappings(node, newObject(wanted));
  }
  if (patterns.length > 0 && foundTypes.length === 0) throw typeMissing(`[${patterns.join(',')}]`, '_all');
  const missing = [...new Set(patterns)]
    .filter((pattern) => !foundTypes.some((type) => isRequestedType([pattern], type)))
    .sort();
  if (missing.length === 0) return { body };
  const error = `${missing.length === 1 ? 'type' : 'types'} [${missing.join(',')}] missing`;
  return { status: 404, body: { error, status: 404, ...body } };
}

export function getMapping(request: RestRequest, node: Node): RestResponse {
  const isTyped = isTypedRequest(request, node, 'get mapping');
  if (!isTyped && requestedTypes(request).length > 0) {
    throw illegalArgument('Types cannot be provided in get mapping requests, unless include_type_name is set to true.');
  }
  return findMappings(request, node, isTyped);
}

export function typeExists(request: RestRequest, node: Node): RestResponse {
  if (node.dialect.get(WARNS_OF_TYPES))
    node.deprecate('Type exists requests are deprecated, as types have been deprecated.');
  isTypedRequest(request, node, 'get mapping');
  return findMappings(request, node, true);
}
