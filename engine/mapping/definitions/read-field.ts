import { EMPTY_FIELD_NAME_ERROR, NAMES_METADATA_FIELDS } from '../../dialects/traits/errors.js';
import {
  HAS_DYNAMIC_RUNTIME,
  HAS_SUBOBJECTS_OPTION,
  WITHOUT_FURTHER_PLUGINS,
} from '../../dialects/traits/field-types.js';
import {
  LACKING_FIELD_TYPES,
  LACKING_OBJECT_PARAMETERS,
  LACKING_TYPE_PARAMETERS,
} from '../../dialects/traits/lacking.js';
import {
  DEPRECATES_CHAINED_MULTI_FIELDS,
  HAS_FIELD_ALIASES,
  HAS_STRICT_ALLOW_TEMPLATES,
  REFUSES_OUTDATED_MAPPINGS,
  SEVERAL_TYPES,
  STRING_TYPE,
  UNSUPPORTED_PARAMETERS,
} from '../../dialects/traits/mapping.js';
import { HAS_FALSE_ALLOW_TEMPLATES } from '../../dialects/traits/opensearch.js';
import { EngineError, asEngineError, illegalArgument, parseError, unsupported } from '../../errors.js';
import { javaClassOf } from '../../java/casts.js';
import { ObjectReader } from '../../json/object-reader.js';
import { type Json, type JsonObject, entriesOf, isObject, newObject } from '../../json/value.js';
import type { MappingContext } from '../context.js';
import { javaText, mapperParsing, rejectLeftovers } from '../errors.js';
import { deprecateIncludeInAll, readFlag } from '../types/parameters.js';
import { UNSUPPORTED_FIELD_TYPES, typeSpecNamed } from '../types/registry.js';
import { string, upgradeString } from '../types/string.js';
import { isDeclared, parametersOf, type TypeSpec } from '../types/type-spec.js';
import {
  type AliasDefinition,
  type Definition,
  type Dynamic,
  type LeafDefinition,
  type ObjectDefinition,
  EMPTY_OBJECT,
  childPath,
  lastName,
} from './definition.js';
import { mergeDefinitions } from './merge.js';
import { flatProperties } from './subobjects.js';

/** A field's full path, and what its mapping depends on. */
export interface Place {
  path: string;
  context: MappingContext;
  isMultiField?: boolean;
  /** The mapping of a dynamic template may have parameters that do not suit the field's type, until types declare theirs. */
  ignoresLeftovers?: boolean;
}

/** More parts than any depth limit in use allows, and few enough for recursion. */
export const MAX_PATH_PARTS = 1000;

const ONCE_UNIVERSAL = ['store', 'meta', 'index', 'doc_values', 'index_options', 'boost', 'similarity'];

function subject(path: string): string {
  return `Mapping definition for [${lastName(path)}]`;
}

/** What nothing has read. Throws where that is something that the era's server would take. */
export function unreadParameters(reader: ObjectReader, { node }: MappingContext): [string, Json][] {
  const leftovers = reader.takeRest();
  const known = node.dialect.get(UNSUPPORTED_PARAMETERS);
  const lacking = leftovers.find(([key]) => known === 'any' || known.includes(key));
  if (lacking) throw unsupported(`the mapping parameter [${lacking[0]}] of this era`);
  return leftovers;
}

function unreadObjectParameters(reader: ObjectReader, { node }: MappingContext): [string, Json][] {
  reader.rejectUnsupported(...node.dialect.get(LACKING_OBJECT_PARAMETERS));
  return reader.takeRest();
}

/** An empty array passes for an empty object. */
function entriesOfFields(value: Json | undefined, refusal: (found: Json) => EngineError): [string, Json][] {
  if (value === undefined || (Array.isArray(value) && value.length === 0)) return [];
  if (!isObject(value)) throw refusal(value);
  return entriesOf(value);
}

function readMultiFields(value: Json | undefined, { path, context, isMultiField }: Place): Map<string, LeafDefinition> {
  if (value !== undefined && isMultiField && context.node.dialect.get(REFUSES_OUTDATED_MAPPINGS)) {
    throw illegalArgument(
      `Encountered a multi-field [${lastName(path)}] which itself contains a multi-field. Defining chained multi-fields is not supported.`,
    );
  }
  if (value !== undefined && isMultiField && context.node.dialect.get(DEPRECATES_CHAINED_MULTI_FIELDS)) {
    context.node.deprecate(
      `At least one multi-field, [${lastName(path)}], was encountered that itself contains a multi-field. Defining multi-fields within a multi-field is deprecated and will no longer be supported in 8.0. ` +
        'To resolve the issue, all instances of [fields] that occur within a [fields] block should be removed from the mappings, either by flattening the chained [fields] blocks into a single level, or switching to [copy_to] if appropriate.',
    );
  }
  const multiFields = new Map<string, LeafDefinition>();
  for (const [name, json] of entriesOfFields(value, (found) =>
    mapperParsing(
      `expected map for property [fields] on field [${javaText(found)}] or [fields] but got a class ${javaClassOf(found)}`,
    ),
  )) {
    if (name.includes('.')) {
      throw mapperParsing(`Field name [${name}] which is a multi field of [${lastName(path)}] cannot contain '.'`);
    }
    if (!isObject(json)) throw mapperParsing(`illegal field [${name}], only fields can be specified inside fields`);
    if (json.type == null) throw mapperParsing(`no type specified for property [${name}]`);
    const type = javaText(json.type);
    if (['object', 'nested', 'alias'].includes(type))
      throw mapperParsing(`Type [${type}] cannot be used in multi field`);
    if (json.copy_to !== undefined) {
      throw mapperParsing(
        `copy_to in multi fields is not allowed. Found the copy_to in field [${name}] which is within a multi field.`,
      );
    }
    multiFields.set(name, readTypedLeaf(type, json, { path: childPath(path, name), context, isMultiField: true }));
  }
  return multiFields;
}

function mapperName(type: string, path: string, { node }: MappingContext): string {
  if (!type.startsWith('_')) return `mapper [${lastName(path)}] of type [${type}]`;
  return node.dialect.get(NAMES_METADATA_FIELDS) ? `metadata field [${type}]` : `mapper [${type}] of type [null]`;
}

/** Refuses what a type does not declare, but for the parameters that all types once took. */
function passIdleParameters(type: string, leftovers: [string, Json][], { path, context }: Place): void {
  for (const [key] of leftovers) {
    if (ONCE_UNIVERSAL.includes(key) && !type.startsWith('_') && !context.node.dialect.get(REFUSES_OUTDATED_MAPPINGS)) {
      context.node.deprecate(`Parameter [${key}] has no effect on type [${type}] and will be removed in future`);
    } else {
      throw mapperParsing(`unknown parameter [${key}] on ${mapperName(type, path, context)}`);
    }
  }
}

/** A declared flag passes on the error of its value, without naming itself. */
function readDeclared<T>(read: () => T): T {
  try {
    return read();
  } catch (thrown) {
    const error = asEngineError(thrown);
    throw (error.message.startsWith('Could not convert [') && error.details.causedBy) || error;
  }
}

/** Reads the parameters of a field or a meta-field. */
export function readLeaf(type: string, spec: TypeSpec, reader: ObjectReader, place: Place): LeafDefinition {
  const site = { name: place.path, type, context: place.context, params: newObject() };
  if (site.name === '' || site.name.endsWith('.'))
    throw illegalArgument(place.context.node.dialect.get(EMPTY_FIELD_NAME_ERROR));
  const parameters = parametersOf(spec, place.context);
  const declared = isDeclared(spec, place.context);
  const keys = entriesOf(reader.source).map(([key]) => key);
  // The null value is read in the light of the other parameters.
  for (const key of keys.sort((left, right) => Number(left === 'null_value') - Number(right === 'null_value'))) {
    const read = parameters.get(key)?.read;
    if (!read) continue;
    const value = reader.raw(key) ?? null;
    if (value === null && declared && (key === 'null_value' || key === 'similarity')) continue;
    if (value === null && key === 'null_value') throw mapperParsing('Property [null_value] cannot be null.');
    if (value === null && key !== 'normalizer')
      throw mapperParsing(
        `[${key}]${declared ? ` on ${mapperName(type, place.path, place.context)}` : ''} must not have a [null] value`,
      );
    site.params[key] = declared ? readDeclared(() => read(value, site, key)) : read(value, site, key);
  }
  const takesMultiFields = (!spec.refusesMultiFields || declared) && !type.startsWith('_');
  const multiFields = readMultiFields(takesMultiFields ? reader.raw('fields') : undefined, place);
  if (multiFields.size > 0 && spec.forbidsMultiFields)
    throw illegalArgument(spec.forbidsMultiFields(lastName(place.path)));
  spec.check?.(site);
  // The server lets `index_options` win over `index: false`.
  if (site.params.index === false && site.params.index_options !== undefined && !declared) site.params.index = true;
  const leftovers = unreadParameters(reader, place.context);
  const lacking = leftovers.find(([key]) =>
    place.context.node.dialect.get(LACKING_TYPE_PARAMETERS).includes(`${type}.${key}`),
  );
  if (lacking) throw unsupported(`[${lacking[0]}] in a [${type}] field`);
  if (site.params.on_script_error !== undefined && site.params.script === undefined)
    throw illegalArgument('Field [on_script_error] requires field [script] to be configured');
  if (declared) passIdleParameters(type, leftovers, place);
  else if (!place.ignoresLeftovers) rejectLeftovers(subject(place.isMultiField ? 'fields' : place.path), leftovers);
  return { kind: 'leaf', type, spec, given: site.params, multiFields };
}

function readTypedLeaf(type: string, json: JsonObject, place: Place): LeafDefinition {
  const { node } = place.context;
  const strings = type === 'string' ? node.dialect.get(STRING_TYPE) : undefined;
  if (strings === 'upgraded') {
    const upgraded = upgradeString(lastName(place.path), json, node);
    return readTypedLeaf(String(upgraded.type), upgraded, place);
  }
  const spec = strings === 'native' ? string : typeSpecNamed(type, node.dialect);
  if (!spec || (spec.when && !node.dialect.get(spec.when))) {
    const isTooEarly =
      spec !== undefined &&
      !['sparse_vector', 'knn_vector', 'flat_object'].includes(type) &&
      node.dialect.get(WITHOUT_FURTHER_PLUGINS);
    if ((UNSUPPORTED_FIELD_TYPES.includes(type) && !isTooEarly) || node.dialect.get(LACKING_FIELD_TYPES).includes(type))
      throw unsupported(`the field type [${type}]`);
    throw mapperParsing(
      `${place.isMultiField ? 'no' : 'No'} handler for type [${type}] declared on field [${lastName(place.path)}]`,
    );
  }
  const reader = new ObjectReader(json, place.path);
  reader.raw('type');
  return readLeaf(type, spec, reader, place);
}

function readAlias(reader: ObjectReader, { path }: Place): AliasDefinition {
  const target = reader.raw('path');
  if (target == null) throw mapperParsing(`The [path] property must be specified for field [${lastName(path)}].`);
  return { kind: 'alias', path: javaText(target) };
}

function readProperties(value: Json | undefined, { path, context }: Place, keepsDots = false): Map<string, Definition> {
  const properties = new Map<string, Definition>();
  for (const [key, json] of entriesOfFields(value, () => parseError('properties must be a map type'))) {
    if (Array.isArray(json) && json.length === 0) continue;
    if (!isObject(json))
      throw mapperParsing(`Expected map for property [fields] on field [${key}] but got a class java.lang.String`);
    const [name, ...inner] = keepsDots ? [key] : key.replace(/\.$/, '').split('.');
    if (inner.length > MAX_PATH_PARTS)
      throw illegalArgument(`Field name [${name}...] has more than [${MAX_PATH_PARTS}] parts`);
    if (name === '' || inner.includes('')) throw illegalArgument(context.node.dialect.get(EMPTY_FIELD_NAME_ERROR));
    // A name with dots stands for objects around the field.
    const definition = inner.reduceRight<Definition>(
      (child, childName) => ({ ...EMPTY_OBJECT, properties: new Map([[childName, child]]) }),
      readField(json, { path: childPath(path, [name, ...inner].join('.')), context }),
    );
    const existing = properties.get(name);
    properties.set(
      name,
      existing ? mergeDefinitions(existing, definition, { path: childPath(path, name), context }) : definition,
    );
  }
  return keepsDots ? flatProperties(properties, { path, context }) : properties;
}

/** Reads what objects, nested objects and the root have in common. */
export function readObject(reader: ObjectReader, place: Place, nested = false): ObjectDefinition {
  const optionalFlag = (key: string): boolean | undefined => {
    const value = reader.raw(key);
    return value === undefined ? undefined : readFlag(value, `${key}.${key}`, place.context);
  };
  const includeInParent = nested ? optionalFlag('include_in_parent') : undefined;
  const includeInRoot = nested ? optionalFlag('include_in_root') : undefined;
  if (reader.has('include_in_all')) deprecateIncludeInAll(place.context);
  const dynamic = javaText(reader.raw('dynamic') ?? null).toLowerCase();
  const isWord =
    dynamic === 'strict' ||
    (dynamic === 'false_allow_templates' && place.context.node.dialect.get(HAS_FALSE_ALLOW_TEMPLATES)) ||
    (dynamic === 'strict_allow_templates' && place.context.node.dialect.get(HAS_STRICT_ALLOW_TEMPLATES));
  const isRuntime = dynamic === 'runtime' && place.context.node.dialect.get(HAS_DYNAMIC_RUNTIME);
  const takesSubobjects = !nested && place.context.node.dialect.get(HAS_SUBOBJECTS_OPTION);
  if (takesSubobjects && reader.source.subobjects === 'auto') throw unsupported('[subobjects: auto]');
  const subobjects = takesSubobjects ? optionalFlag('subobjects') : undefined;
  return {
    kind: 'object',
    nested,
    subobjects,
    dynamic: (isWord || isRuntime ? dynamic : optionalFlag('dynamic')?.toString()) as Dynamic | undefined,
    enabled: optionalFlag('enabled'),
    includeInParent,
    // At the top level the two say the same, and the server keeps one.
    includeInRoot: includeInRoot && !(includeInParent && !place.path.includes('.')),
    includeInAll: place.context.node.dialect.get(SEVERAL_TYPES) ? optionalFlag('include_in_all') : undefined,
    properties: readProperties(reader.raw('properties'), place, subobjects === false),
  };
}

/** Reads the mapping of one field, of whatever type. */
export function readField(json: JsonObject, place: Place): Definition {
  const isImplicitObject = json.properties != null || json.enabled != null;
  if (json.type == null && !isImplicitObject)
    throw mapperParsing(`No type specified for field [${lastName(place.path)}]`);
  const type = javaText(json.type ?? 'object');
  const isAlias = type === 'alias' && place.context.node.dialect.get(HAS_FIELD_ALIASES);
  if (type !== 'object' && type !== 'nested' && !isAlias) return readTypedLeaf(type, json, place);
  const reader = new ObjectReader(json, place.path);
  reader.raw('type');
  const definition = isAlias ? readAlias(reader, place) : readObject(reader, place, type === 'nested');
  if (!place.ignoresLeftovers) rejectLeftovers(subject(place.path), unreadObjectParameters(reader, place.context));
  return definition;
}
