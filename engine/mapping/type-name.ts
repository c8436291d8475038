import { includeTypeNameByDefault, warnsOfTypes } from '../dialects/traits/mapping.js';
import { EngineError } from '../errors.js';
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

const MAX_TYPE_NAME_LENGTH = 255;

function typeNameProblem(name: string): string | undefined {
  if (name === '') return 'is empty';
  if (name.length > MAX_TYPE_NAME_LENGTH)
    return `[${name}] is too long; limit is length ${MAX_TYPE_NAME_LENGTH} but was [${name.length}]`;
  if (name.startsWith('_') && name !== SINGLE_TYPE && name !== DEFAULT_TYPE) {
    return `[${name}] can't start with '_' unless it is called [${SINGLE_TYPE}]`;
  }
  const forbidden = ['#', ','].find((character) => name.includes(character));
  if (forbidden) return `[${name}] should not include '${forbidden}' in it`;
  return name.startsWith('.') ? `[${name}] must not start with a '.'` : undefined;
}

export function checkTypeName(name: string): void {
  const problem = typeNameProblem(name);
  if (problem) throw new EngineError(400, 'invalid_type_name_exception', `mapping type name ${problem}`);
}
