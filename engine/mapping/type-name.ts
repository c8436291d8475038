import { includeTypeNameByDefault, warnsOfTypes } from '../dialects/traits/mapping.js';
import type { Node } from '../node/node.js';
import type { RestRequest } from '../rest/request.js';

export const SINGLE_TYPE = '_doc';
export const DEFAULT_TYPE = '_default_';

/** Whether the mappings of a request or its response stand under a type name. Sends `warning` where the era does. */
export function includesTypeName(request: RestRequest, node: Node, warning: string): boolean {
  const given = request.boolean('include_type_name');
  if (given !== undefined && node.dialect.get(warnsOfTypes)) node.deprecate(warning);
  return given ?? node.dialect.get(includeTypeNameByDefault);
}
