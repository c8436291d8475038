import {
  MISSING_SOURCE_IS_AN_ERROR,
  PARENT_PARAM,
  PREFERENCES_BY_ROLE,
  PREFERENCES_BY_ROLE_ARE_DEPRECATED,
} from '../dialects/traits/documents.js';
import { illegalArgument, resourceNotFound, unsupported, validationFailed } from '../errors.js';
import { checkEraParams } from '../indices/era-params.js';
import { SOURCE_PARAMS, sourceFilterFromParams } from '../mapping/source-filter.js';
import { SINGLE_TYPE } from '../mapping/type-name.js';
import type { Node } from '../node/node.js';
import type { RestRequest } from '../rest/request.js';
import type { RestResponse } from '../rest/route.js';
import { type GetRequest, fetchDocument } from './get-response.js';
import { typeAndId, typeInPath } from './identity.js';
import { forcedVersionProblems, parseVersionType } from './versioning.js';
import { versionParam } from './write-params.js';

export const READ_PARAMS = ['routing', 'preference', 'realtime', 'refresh', ...SOURCE_PARAMS];

const PREFERENCE_WITHOUT_EFFECT = /^(?:[^_]|$|_local$|_only_local$|_prefer_nodes:)/;
const PREFERENCE_FOR_SOME_COPIES = /^_(?:shards:|only_nodes:)/;
const PREFERENCE_BY_ROLE = /^_(?:primary|replica)(?:_first)?$/;

/** The one copy of each shard serves every preference that does not rule copies out. */
export function checkPreference(node: Node, preference = ''): void {
  if (PREFERENCE_WITHOUT_EFFECT.test(preference)) return;
  const isByRole = PREFERENCE_BY_ROLE.test(preference) && node.dialect.get(PREFERENCES_BY_ROLE);
  if (isByRole && node.dialect.get(PREFERENCES_BY_ROLE_ARE_DEPRECATED))
    node.deprecate(
      `[${preference}] has been deprecated in 6.1+, and will be removed in 7.0; use [_only_nodes] or [_prefer_nodes]`,
    );
  if (isByRole && preference !== '_replica') return;
  if (isByRole || PREFERENCE_FOR_SOME_COPIES.test(preference))
    throw unsupported(`the preference [${preference}] of a get`);
  throw illegalArgument(`no Preference for [${preference.split(':')[0]}]`);
}

/** What the URL of a get or a multi-get says about every document. */
export function readParams(request: RestRequest, node: Node): Omit<GetRequest, 'index' | 'id'> {
  if (request.params.has('fields')) {
    throw illegalArgument(
      'the parameter [fields] is no longer supported, please use [stored_fields] to retrieve stored fields or [_source] to load the field from _source',
    );
  }
  checkEraParams(request, node, { parent: PARENT_PARAM });
  return {
    routing: request.string('routing'),
    parent: request.string('parent'),
    realtime: request.boolean('realtime'),
    refresh: request.boolean('refresh'),
    storedFields: request.list('stored_fields'),
    source: sourceFilterFromParams(request, node),
  };
}

function getRequestOf(request: RestRequest, node: Node, typeWarning: string): GetRequest {
  const type = typeInPath(request, node, typeWarning) ?? SINGLE_TYPE;
  const version = versionParam(request);
  const versionType = parseVersionType(request.string('version_type') ?? 'internal');
  if (version !== undefined && version < (versionType === 'internal' ? 1 : 0)) {
    throw validationFailed(`illegal version value [${version}] for version type [${versionType.toUpperCase()}]`);
  }
  const problems = forcedVersionProblems(node, versionType);
  if (problems.length > 0) throw validationFailed(...problems);
  const params = readParams(request, node);
  checkPreference(node, request.string('preference'));
  return { ...params, index: request.part('index'), type, id: request.part('id'), version };
}

export function handleGet(request: RestRequest, node: Node): RestResponse {
  const warning =
    'Specifying types in document get requests is deprecated, use the /{index}/_doc/{id} endpoint instead.';
  const body = fetchDocument(node, getRequestOf(request, node, warning));
  return { status: body.found ? 200 : 404, body };
}

export function handleGetSource(request: RestRequest, node: Node): RestResponse {
  const get = getRequestOf(request, node, 'Specifying types in get_source and exist_sourcerequests is deprecated.');
  if (get.source?.fetch === false) throw validationFailed('fetching source can not be disabled');
  const document = fetchDocument(node, get);
  if (document._source) return { body: document._source, verbatim: true };
  if (!node.dialect.get(MISSING_SOURCE_IS_AN_ERROR)) return { status: 404, text: '' };
  throw resourceNotFound(
    `${document.found ? 'Source' : 'Document'} not found [${document._index}]/${typeAndId(node, get.type ?? SINGLE_TYPE, get.id, '/')}`,
  );
}
