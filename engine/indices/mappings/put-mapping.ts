import { HAS_WRITE_INDEX_ONLY, REFUSES_EMPTY_MAPPING_UPDATE } from '../../dialects/traits/mapping.js';
import { illegalArgument, indexNotFound, unsupported, validationFailed } from '../../errors.js';
import { unwrapType } from '../../mapping/definitions/read-type.js';
import { mapperParsing } from '../../mapping/errors.js';
import { SINGLE_TYPE } from '../../mapping/type-name.js';
import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse } from '../../rest/route.js';
import type { Index } from '../../store/index.js';
import { checkBlocks } from '../blocks.js';
import { checkEraParams } from '../era-params.js';
import { EXPAND_ALL, requestedIndices, resolveWriteIndex } from '../resolve.js';
import { isTypedRequest } from './typed-requests.js';

function writeIndices(request: RestRequest, node: Node): Index[] {
  const indices = (request.list('index') ?? []).map((name) => {
    if (name.includes('*')) throw unsupported('[write_index_only] with a wildcard');
    const target = resolveWriteIndex(node, name);
    if (!target) throw indexNotFound(name);
    return target.index;
  });
  return [...new Set(indices)];
}

export function putMapping(request: RestRequest, node: Node): RestResponse {
  const isTyped = isTypedRequest(request, node, 'put mapping');
  const body = request.body();
  if (!isTyped && (request.params.has('type') || unwrapType(SINGLE_TYPE, body) !== body)) {
    throw illegalArgument(
      'Types cannot be provided in put mapping requests, unless the include_type_name parameter is set to true.',
    );
  }
  if (Object.keys(body).length === 0 && node.dialect.get(REFUSES_EMPTY_MAPPING_UPDATE))
    throw mapperParsing('malformed mapping no root object found');
  request.duration('timeout');
  request.duration('master_timeout');
  const type = isTyped ? request.string('type') : SINGLE_TYPE;
  if (type === undefined) throw validationFailed('mapping type is missing');
  checkEraParams(request, node, { write_index_only: HAS_WRITE_INDEX_ONLY });
  const indices = request.boolean('write_index_only')
    ? writeIndices(request, node)
    : requestedIndices(request, node, { ...EXPAND_ALL, allowNoIndices: false });
  checkBlocks(node, indices, 'metadata_write');
  const updateAllTypes = request.boolean('update_all_types');
  // Either every index takes the update, or none does.
  const merged = indices.map((index) => index.mapping.merge(type, body, { updateAllTypes }));
  indices.forEach((index, position) => (index.mapping = merged[position]));
  return { body: { acknowledged: true } };
}
