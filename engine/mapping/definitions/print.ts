import { HAS_DERIVED_FIELDS } from '../../dialects/traits/opensearch.js';
import { equalJson, newObject, type Json, type JsonObject } from '../../json/value.js';
import { compareCodePoints } from '../../store/value-order.js';
import type { MappingContext } from '../context.js';
import { defaultOf, isDeclared, parametersOf } from '../types/type-spec.js';
import {
  type Definition,
  type LeafDefinition,
  type ObjectDefinition,
  type TypeDefinition,
  childPath,
} from './definition.js';
import { allParameters } from './merge.js';
import type { Place } from './read-field.js';

function printChildren(
  children: ReadonlyMap<string, Definition>,
  { path, context }: Place,
  withDefaults = false,
): JsonObject | undefined {
  if (children.size === 0) return undefined;
  const sorted = [...children].sort(([left], [right]) => compareCodePoints(left, right));
  return newObject(
    sorted.map(([name, child]) => [
      name,
      printDefinition(child, { path: childPath(path, name), context }, withDefaults),
    ]),
  );
}

export function printParameters(leaf: LeafDefinition, place: Place, withDefaults = false): JsonObject {
  const params = allParameters(leaf, place);
  const site = { name: place.path, type: leaf.type, context: place.context, params };
  const unsetValues = new Map<string, Json>(
    isDeclared(leaf.spec, place.context)
      ? [
          ['similarity', null],
          ['meta', {}],
        ]
      : [['similarity', 'BM25']],
  );
  const printed = newObject();
  for (const [key, parameter] of parametersOf(leaf.spec, place.context)) {
    const { shown, print = (plain) => plain } = parameter;
    const value = params[key] === undefined && withDefaults ? unsetValues.get(key) : params[key];
    if (value === undefined || (key === 'index_options' && params.index === false)) continue;
    const isShown = (): boolean => {
      if (typeof shown === 'function') return shown(params, site);
      if (shown === undefined) return !equalJson(value, defaultOf(parameter, site));
      return shown === 'always' || leaf.given[key] !== undefined;
    };
    if ((withDefaults && !parameter.hiddenAmongDefaults) || isShown()) printed[key] = print(value);
  }
  return printed;
}

function printObjectOptions(object: ObjectDefinition): JsonObject {
  return {
    include_in_parent: object.includeInParent || undefined,
    include_in_root: object.includeInRoot || undefined,
    dynamic: object.dynamic,
    subobjects: object.subobjects,
    enabled: object.enabled === false ? false : undefined,
    include_in_all: object.includeInAll,
  };
}

export function printDefinition(definition: Definition, place: Place, withDefaults = false): JsonObject {
  if (definition.kind === 'alias') return { type: 'alias', path: definition.path };
  if (definition.kind === 'leaf') {
    const fields = printChildren(definition.multiFields, place, withDefaults);
    return { type: definition.type, fields, ...printParameters(definition, place, withDefaults) };
  }
  const properties = printChildren(definition.properties, place);
  const type = definition.nested ? 'nested' : properties ? undefined : 'object';
  return { type, ...printObjectOptions(definition), properties };
}

export function printType({ root, options, metaFields }: TypeDefinition, context: MappingContext): JsonObject {
  const printed: JsonObject = { ...printObjectOptions(root), _meta: options.meta };
  for (const [name, leaf] of metaFields) {
    const parameters = printParameters(leaf, { path: name, context });
    if (Object.keys(parameters).length > 0) printed[name] = parameters;
  }
  if (metaFields.has('_parent')) printed._routing = { required: true };
  const runtime = [...(options.runtime ?? [])]
    .filter(([, field]) => field)
    .sort(([left], [right]) => compareCodePoints(left, right));
  return Object.assign(printed, {
    dynamic_date_formats: options.dynamicDateFormats?.slice(),
    dynamic_templates: options.dynamicTemplates?.map(({ name, json }) => newObject([[name, json]])),
    date_detection: options.dateDetection,
    numeric_detection: options.numericDetection,
    [context.node.dialect.get(HAS_DERIVED_FIELDS) ? 'derived' : 'runtime']:
      runtime.length > 0 ? newObject(runtime) : undefined,
    properties: printChildren(root.properties, { path: '', context }),
  });
}
