// Runtime fields have no place in the index. Their values are worked out for each document that a search looks at.
import { RUNTIME_FIELDS_CAN_IGNORE_ERRORS, RUNTIME_FIELD_TYPES } from '../../dialects/traits/field-types.js';
import { HAS_DERIVED_FIELDS } from '../../dialects/traits/opensearch.js';
import { illegalArgument, parseError } from '../../errors.js';
import { ObjectReader } from '../../json/object-reader.js';
import { type Json, type JsonObject, entriesOf, isObject, newObject } from '../../json/value.js';
import type { MappingContext } from '../context.js';
import type { RootOptions } from '../definitions/definition.js';
import { javaText, mapperParsing } from '../errors.js';
import type { FieldType } from '../field-type.js';
import { buildField } from '../mapped-field.js';
import { DATE_PARAMETERS } from '../types/date.js';
import { META, readScriptErrorPolicy } from '../types/parameters.js';
import { FIELD_TYPES } from '../types/registry.js';
import type { TypeSpec } from '../types/type-spec.js';
import type { Computation, EmittedType } from './computation.js';
import { derivedFieldTypes } from './derived-fields.js';

export type RuntimeFields = NonNullable<RootOptions['runtime']>;

const LOOKUP_KEYS = ['target_index', 'input_field', 'target_field', 'fetch_fields'];

function readLookup(name: string, reader: ObjectReader): JsonObject {
  const values = LOOKUP_KEYS.map((key) => {
    const value = reader.raw(key);
    if (value != null && String(value) !== '') return [key, value] as const;
    throw mapperParsing(`[${key}] parameter must be specified for runtime field [${name}]`);
  });
  return newObject(values);
}

function readScripting(name: string, type: string, reader: ObjectReader, context: MappingContext): JsonObject {
  const script = reader.raw('script') ?? undefined;
  const policy = context.node.dialect.get(RUNTIME_FIELDS_CAN_IGNORE_ERRORS) ? reader.raw('on_script_error') : undefined;
  if (script === undefined && type === 'composite')
    throw illegalArgument(`composite runtime field [${name}] must declare a [script]`);
  if (script === undefined && policy !== undefined)
    throw illegalArgument('Field [on_script_error] requires field [script] to be configured');
  if (isObject(script) && script.id !== undefined)
    throw illegalArgument(`stored scripts are not supported for runtime field [${name}]`);
  return {
    script: script === undefined ? undefined : context.fieldScripts.check(script, type as EmittedType),
    on_script_error: readScriptErrorPolicy(policy ?? 'fail') === 'continue' ? 'continue' : undefined,
  };
}

function readSubFields(name: string, json: Json | undefined, context: MappingContext): JsonObject {
  const entries = isObject(json) ? entriesOf(json) : [];
  if (entries.length === 0) throw illegalArgument(`composite runtime field [${name}] must declare its [fields]`);
  return newObject(
    entries.map(([key, child]) => {
      if (isObject(child) && child.script !== undefined)
        throw illegalArgument(`Cannot use [script] parameter on sub-field [${key}] of composite field [${name}]`);
      if (isObject(child) && child.type === 'composite')
        throw illegalArgument(`Composite field [${key}] cannot be a child of composite field [${name}]`);
      return [key, readRuntimeField(key, child, context)];
    }),
  );
}

export function readRuntimeField(name: string, json: Json, context: MappingContext): JsonObject {
  if (!isObject(json)) {
    const found = Array.isArray(json) ? 'util.ArrayList' : `lang.${typeof json === 'string' ? 'String' : 'Integer'}`;
    throw mapperParsing(`Expected map for runtime field [${name}] definition but got a java.${found}`);
  }
  const reader = new ObjectReader(json, name);
  if (json.type == null) throw mapperParsing(`No type specified for runtime field [${name}]`);
  const type = javaText(reader.raw('type') ?? null);
  if (!context.node.dialect.get(RUNTIME_FIELD_TYPES).includes(type)) {
    throw mapperParsing(
      `The mapper type [${type}] declared on runtime field [${name}] does not exist. It might have been created within a future version or requires a plugin to be installed. Check the documentation.`,
    );
  }
  const field: JsonObject = { type };
  for (const [key, { read }] of Object.entries({ meta: META, ...(type === 'date' && DATE_PARAMETERS) })) {
    const value = reader.raw(key);
    if (value != null) field[key] = read?.(value, { name, type, context, params: field }, key);
  }
  Object.assign(field, type === 'lookup' ? readLookup(name, reader) : readScripting(name, type, reader, context));
  if (type === 'composite') field.fields = readSubFields(name, reader.raw('fields'), context);
  for (const [key] of reader.takeRest())
    throw mapperParsing(`unknown parameter [${key}] on runtime field [${name}] of type [${type}]`);
  return field;
}

export function readRuntimeFields(json: Json, context: MappingContext): RuntimeFields {
  if (!isObject(json)) throw parseError('runtime must be a map type');
  return new Map(
    entriesOf(json).map(([name, field]) => [name, field === null ? null : readRuntimeField(name, field, context)]),
  );
}

/** The `runtime_mappings` of a request. */
export function readRequestFields(json: Json, context: MappingContext): FieldType[] {
  const fields = readRuntimeFields(json, context);
  for (const [name, field] of fields)
    if (!field)
      throw mapperParsing(`Runtime field [${name}] was set to null but its removal is not supported in this context`);
  return runtimeFieldTypes(fields, context);
}

/** A field that reads and prints values as the mapped type does, and takes them from `origin`. */
export function computedField(
  name: string,
  { type: given, format, locale, meta }: JsonObject,
  origin: Omit<Computation, 'index'>,
  context: MappingContext,
): FieldType {
  const type = String(given);
  const spec = FIELD_TYPES.get(type) as TypeSpec;
  const leaf = {
    kind: 'leaf',
    type,
    spec,
    given: { format, locale, meta, store: true },
    multiFields: new Map(),
  } as const;
  const field = buildField(leaf, { path: name, context });
  return { ...field, searchable: false, scansValues: true, stored: false, computed: { ...origin, index: field.index } };
}

/** It only has values for the `fields` option, which fetches them from another index. */
function lookupField(name: string, params: JsonObject, context: MappingContext): FieldType {
  const refuse = (use: string) => (): never => {
    throw illegalArgument(use);
  };
  return {
    ...computedField(name, { type: 'keyword' }, { constant: null }, context),
    type: 'lookup',
    params,
    scansValues: false,
    aggregatable: false,
    parseValue: refuse(`Cannot search on field [${name}] since it is a lookup field.`),
    requireFieldData: refuse(`Fielddata is not supported on field [${name}] of type [lookup]`),
  };
}

export function runtimeFieldTypes(fields: RuntimeFields | undefined, context: MappingContext): FieldType[] {
  if (context.node.dialect.get(HAS_DERIVED_FIELDS)) return derivedFieldTypes(fields ?? [], context);
  return [...(fields ?? [])].flatMap(([name, field]) => {
    if (!field) return [];
    if (field.type === 'lookup') return [lookupField(name, field, context)];
    const continuesOnError = field.on_script_error === 'continue';
    const script = field.script
      ? { json: field.script, emits: field.type as EmittedType, continuesOnError }
      : undefined;
    if (!isObject(field.fields)) return [computedField(name, field, { script }, context)];
    return entriesOf(field.fields).map(([key, child]) =>
      computedField(`${name}.${key}`, child as JsonObject, { script, key }, context),
    );
  });
}
