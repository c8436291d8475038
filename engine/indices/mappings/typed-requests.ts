import { HAS_INCLUDE_TYPE_NAME, HAS_UPDATE_ALL_TYPES } from '../../dialects/traits/mapping.js';
import { illegalArgument } from '../../errors.js';
import { includesTypeName, typelessAnnouncement } from '../../mapping/type-name.js';
import type { Node } from '../../node/node.js';
import { matchesWildcard } from '../../node/wildcard.js';
import type { RestRequest } from '../../rest/request.js';

const PARAMS_OF_SOME_ERAS = { include_type_name: HAS_INCLUDE_TYPE_NAME, update_all_types: HAS_UPDATE_ALL_TYPES };

/** Whether a request of the mapping APIs is typed. `api` names it in the warning. */
export function isTypedRequest(request: RestRequest, node: Node, api: string): boolean {
  for (const [name, exists] of Object.entries(PARAMS_OF_SOME_ERAS)) {
    if (request.params.has(name) && !node.dialect.get(exists)) {
      throw illegalArgument(`request [${request.path}] contains unrecognized parameter: [${name}]`);
    }
  }
  const warning = `[types removal] Using include_type_name in ${api} requests is deprecated. The parameter will be removed in the next major version.`;
  return includesTypeName(request, node, warning, typelessAnnouncement(api));
}

/** The type patterns of a request. None stands for all. */
export function requestedTypes(request: RestRequest): string[] {
  const types = request.list('type') ?? [];
  return types.length === 1 && ['_all', '*'].includes(types[0]) ? [] : types;
}

export function isRequestedType(patterns: readonly string[], name: string): boolean {
  return patterns.length === 0 || patterns.some((pattern) => matchesWildcard(pattern, name));
}
