import { DEPRECATES_LOCAL_FIELD_MAPPINGS, WRAPS_IN_MAPPINGS } from '../../dialects/traits/mapping.js';
import { illegalArgument } from '../../errors.js';
import { type JsonObject, newObject } from '../../json/value.js';
import { lastName } from '../../mapping/definitions/definition.js';
import { printDefinition, printParameters } from '../../mapping/definitions/print.js';
import type { TypeMapping } from '../../mapping/type-mapping.js';
import type { Node } from '../../node/node.js';
import { matchesWildcard } from '../../node/wildcard.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse } from '../../rest/route.js';
import { compareCodePoints } from '../../store/value-order.js';
import { checkBlocks } from '../blocks.js';
import { EXPAND_OPEN } from '../indices-options.js';
import { requestedIndices } from '../resolve.js';
import { underMappings } from './get-mapping.js';
import { isRequestedType, isTypedRequest, requestedTypes } from './typed-requests.js';

/** The paths that a pattern finds, by the name under which the response lists each. */
function findPaths(type: TypeMapping, pattern: string): Map<string, string> {
  const derived = [...type.fields.values()].flatMap((field) => field.derivedFields.map(({ name }) => name));
  const paths = [...type.metaFields.keys(), ...type.fields.keys(), ...derived, ...type.aliases.keys()].sort(
    compareCodePoints,
  );
  const namings = [(path: string): string => path];
  // Before 1.0 a field also answers to its name in the index and to its last name, in that order.
  if (!type.context.node.dialect.get(WRAPS_IN_MAPPINGS))
    namings.push((path) => type.fields.get(path)?.name ?? path, lastName);
  const found = new Map<string, string>();
  const taken = new Set<string>();
  for (const nameOf of namings) {
    for (const path of paths) {
      const name = nameOf(path);
      if (!matchesWildcard(pattern, name) || found.has(name) || taken.has(path)) continue;
      found.set(name, path);
      taken.add(path);
    }
  }
  return found;
}

function mappingOf(type: TypeMapping, path: string, withDefaults: boolean): JsonObject {
  const place = { path, context: type.context };
  const meta = type.metaFields.get(path)?.definition;
  if (meta) {
    const parameters = printParameters(meta, place, withDefaults);
    return Object.keys(parameters).length > 0 ? { [path]: parameters } : {};
  }
  const definition = type.fields.get(path)?.definition ?? type.aliases.get(path);
  if (definition) return newObject([[lastName(path), printDefinition(definition, place, withDefaults)]]);
  const derived = [...type.fields.values()].flatMap((field) => field.derivedFields).find(({ name }) => name === path);
  if (derived?.type === 'parent') return newObject([[path, { type: 'parent', eager_global_ordinals: true }]]);
  return newObject([[path, { type: derived?.type === 'search_as_you_type' ? 'shingle' : derived?.type }]]);
}

function fieldMappings(type: TypeMapping, patterns: string[], withDefaults: boolean): JsonObject {
  const found = patterns.flatMap((pattern) => [...findPaths(type, pattern)]);
  return newObject(
    found.map(([name, path]) => [name, { full_name: path, mapping: mappingOf(type, path, withDefaults) }]),
  );
}

export function getFieldMapping(request: RestRequest, node: Node): RestResponse {
  const isTyped = isTypedRequest(request, node, 'get field mapping');
  const typePatterns = requestedTypes(request);
  if (!isTyped && typePatterns.length > 0)
    throw illegalArgument('Types cannot be specified unless include_type_name is set to true.');
  if (request.boolean('local') !== undefined && node.dialect.get(DEPRECATES_LOCAL_FIELD_MAPPINGS)) {
    node.deprecate(
      'Use [local] in get field mapping requests is deprecated. The parameter will be removed in the next major version',
    );
  }
  const fields = request.list('fields') ?? [];
  const withDefaults = request.boolean('include_defaults') ?? false;
  const indices = requestedIndices(request, node, EXPAND_OPEN).filter(({ state }) => state === 'open');
  checkBlocks(node, indices, 'metadata_read');
  const body = newObject();
  let hasAny = false;
  for (const { name, mapping } of indices) {
    const types = [...mapping.types.values()].filter(
      (type) => mapping.typeNames.includes(type.name) && isRequestedType(typePatterns, type.name),
    );
    if (types.length === 0 && typePatterns.length > 0) continue;
    const found = types
      .map((type) => [type.name, fieldMappings(type, fields, withDefaults)] as const)
      .filter(([, mappings]) => Object.keys(mappings).length > 0);
    hasAny ||= found.length > 0;
    body[name] = underMappings(node, isTyped ? newObject(found) : (found[0]?.[1] ?? {}));
  }
  if (Object.keys(body).length === 0) return { status: 404, body };
  const namesOneField = request.list('index')?.length === 1 && typePatterns.length === 1 && fields.length === 1;
  return { body: namesOneField && !hasAny && !(fields[0] + typePatterns[0]).includes('*') ? {} : body };
}
