import {
  ALLOWS_DOC_TYPE_NAME,
  ANNOUNCES_TYPELESS_DEFAULT,
  INCLUDE_TYPE_NAME_BY_DEFAULT,
  WARNS_OF_TYPES,
} from '../dialects/traits/mapping.js';
import { EngineError } from '../errors.js';
import type { Node } from '../node/node.js';
import type { RestRequest } from '../rest/request.js';

export const SINGLE_TYPE = '_doc';
export const DEFAULT_TYPE = '_default_';

/** Whether the mappings of a request or its response stand under a type name. Sends `warning` where the era does. */
export function includesTypeName(request: RestRequest, node: Node, warning: string, announcement?: string): boolean {
  const given = request.boolean('include_type_name');
  if (given !== undefined && node.dialect.get(WARNS_OF_TYPES)) node.deprecate(warning);
  if (given === undefined && announcement && node.dialect.get(ANNOUNCES_TYPELESS_DEFAULT)) node.deprecate(announcement);
  return given ?? node.dialect.get(INCLUDE_TYPE_NAME_BY_DEFAULT);
}

/** The notice that a kind of request, such as `get mapping`, is about to lose its types. */
export function typelessAnnouncement(api: string): string {
  const removal = '[types removal]';
  if (api === 'put mapping') {
    return `${removal} Specifying types in put mapping requests is deprecated. To be compatible with 7.0, the mapping definition should not be nested under the type name, and the parameter include_type_name must be provided and set to false.`;
  }
  const effect = api.startsWith('get ')
    ? 'which means responses will'
    : api === 'rollover'
      ? 'which means requests must'
      : 'and requests are expected to';
  return `${removal} The parameter include_type_name should be explicitly specified in ${api} requests to prepare for 7.0. In 7.0 include_type_name will default to 'false', ${effect} omit the type name in mapping definitions.`;
}

const MAX_TYPE_NAME_LENGTH = 255;

function typeNameProblem(name: string, node: Node): string | undefined {
  if (name === '') return 'is empty';
  if (name.length > MAX_TYPE_NAME_LENGTH)
    return `[${name}] is too long; limit is length ${MAX_TYPE_NAME_LENGTH} but was [${name.length}]`;
  if (name.startsWith('_') && !node.dialect.get(ALLOWS_DOC_TYPE_NAME)) return `[${name}] can't start with '_'`;
  if (name.startsWith('_') && name !== SINGLE_TYPE && name !== DEFAULT_TYPE) {
    return `[${name}] can't start with '_' unless it is called [${SINGLE_TYPE}]`;
  }
  const forbidden = ['#', ','].find((character) => name.includes(character));
  if (forbidden) return `[${name}] should not include '${forbidden}' in it`;
  return name.startsWith('.') ? `[${name}] must not start with a '.'` : undefined;
}

export function checkTypeName(name: string, node: Node): void {
  const problem = typeNameProblem(name, node);
  if (problem) throw new EngineError(400, 'invalid_type_name_exception', `mapping type name ${problem}`);
}
