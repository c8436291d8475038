// OpenSearch's derived fields. Like runtime fields, they have the values that a script emits when a search asks.
import { EngineError, asEngineError, illegalArgument, unsupported } from '../../errors.js';
import { ObjectReader } from '../../json/object-reader.js';
import { parseJson } from '../../json/parse.js';
import { type Json, type JsonObject, entriesOf, isNumber, isObject, numberValue } from '../../json/value.js';
import type { MappingContext } from '../context.js';
import type { DocumentBuilder } from '../documents/document-builder.js';
import { mapperParsing } from '../errors.js';
import type { FieldType, FieldUse } from '../field-type.js';
import { type MappedField, buildField } from '../mapped-field.js';
import { FIELD_TYPES } from '../types/registry.js';
import type { TypeSpec } from '../types/type-spec.js';

/** The type of the values at a path in the objects that a field emits. It has none if no document has the path. */
export type TypeSampler = (objectField: string, path: string) => string | undefined;

/** What a derived field keeps of each value for the `fields` option, which gives them as they were emitted. */
export interface EmittedValue {
  emitted: Json;
}

const TYPES = ['boolean', 'date', 'double', 'float', 'geo_point', 'ip', 'keyword', 'long', 'object', 'text'];
/** To these the server answers as if no document had a value. */
const LACKING_USES: readonly FieldUse[] = ['sort', 'doc-values', 'script', 'write'];

function checkType(type: string): string {
  if (TYPES.includes(type)) return type;
  throw illegalArgument(`Type [${type}] isn't supported in Derived field context.`);
}

function readDerivedField(name: string, json: Json, context: MappingContext): JsonObject {
  if (!isObject(json)) throw mapperParsing(`Expected map for property [derived_fields] on field [${name}]`);
  const reader = new ObjectReader(json, name);
  const [type, script] = [reader.string('type') ?? '', reader.raw('script')];
  const field = {
    type,
    script: script == null ? undefined : context.fieldScripts.check(script, 'derived'),
    properties: reader.object('properties'),
    prefilter_field: reader.string('prefilter_field'),
    format: reader.string('format'),
    ignore_malformed: reader.boolean('ignore_malformed') || undefined,
  };
  for (const [key] of reader.takeRest())
    throw mapperParsing(`unknown parameter [${key}] on mapper [${name}] of type [${type}]`);
  checkType(type);
  if (field.script === undefined) throw unsupported('a derived field without a script');
  return field;
}

/** By name, each as a mapping prints it. */
export function readDerivedFields(json: Json, context: MappingContext): Map<string, JsonObject> {
  if (!isObject(json)) throw mapperParsing('derived must be a map type');
  return new Map(entriesOf(json).map(([name, field]) => [name, readDerivedField(name, field, context)]));
}

/** The values at a path of an object that was emitted as JSON text. */
export function valuesInText(text: Json, path: string, ignoresMalformed: boolean): Json[] {
  try {
    const step = (value: Json, key: string): Json => (isObject(value) ? (value[key] ?? null) : null);
    return [path.split('.').reduce(step, parseJson(String(text)))].flat();
  } catch (error) {
    if (asEngineError(error) && ignoresMalformed) return [];
    throw error;
  }
}

function typedField(name: string, type: string, given: JsonObject, context: MappingContext): MappedField {
  const spec = FIELD_TYPES.get(type) as TypeSpec;
  return buildField({ kind: 'leaf', type, spec, given, multiFields: new Map() }, { path: name, context });
}

function printer(field: FieldType, { format }: JsonObject): (emitted: Json) => Json {
  return (emitted) => {
    if (field.kind === 'date' && isNumber(emitted))
      return field.formatValue(numberValue(emitted), { format: typeof format === 'string' ? format : undefined });
    return field.kind === 'geo_point' && Array.isArray(emitted) ? { lat: emitted[1], lon: emitted[0] } : emitted;
  };
}

function derivedField(
  [name, type]: [string, string],
  definition: JsonObject,
  derive: (emitted: Json[]) => Json[],
  context: MappingContext,
): FieldType {
  const isText = type === 'text';
  // Each term of a text that matches scores its boost.
  const given = isText ? { norms: false, similarity: 'boolean' } : {};
  const field = typedField(name, type === 'object' ? 'keyword' : type, given, context);
  const print = printer(field, definition);
  function index(emitted: Json, document: DocumentBuilder): void {
    try {
      field.index(emitted, document);
    } catch (error) {
      if (asEngineError(error) && !definition.ignore_malformed)
        throw unsupported(`a value that does not suit the derived field [${name}]`);
    }
    document.addStored(name, { emitted } satisfies EmittedValue);
  }
  return {
    ...field,
    searchable: isText,
    scansValues: !isText,
    typeFamily: 'derived',
    computed: { script: { json: definition.script ?? null, emits: 'derived', continuesOnError: false }, derive, index },
    formatStored: (value) => print((value as EmittedValue).emitted),
    checkUse(use) {
      if (use === 'exists') {
        const reason = `Field [${name}] of type [derived] does not support exist queries`;
        throw new EngineError(500, 'unsupported_operation_exception', reason);
      }
      if (use === 'query' && definition.prefilter_field !== undefined)
        throw unsupported('a query with a [prefilter_field]');
      if (LACKING_USES.includes(use)) throw unsupported(`this use of a derived field: ${use}`);
    },
  };
}

const withoutDocuments: TypeSampler = () => {
  throw unsupported('working out the types within a derived object for this API');
};

export function derivedFieldTypes(
  definitions: Iterable<readonly [string, JsonObject | null]>,
  context: MappingContext,
  sample = withoutDocuments,
): FieldType[] {
  return [...definitions].flatMap(([name, definition]) => {
    if (!definition) return [];
    const field = derivedField([name, String(definition.type)], definition, (emitted) => emitted, context);
    if (definition.type !== 'object') return [field];
    const known = new Map<string, FieldType | undefined>();
    function innerField(
      fullName: string,
      { properties, ignore_malformed: ignores }: JsonObject,
    ): FieldType | undefined {
      const path = fullName.slice(name.length + 1);
      const declared = isObject(properties) && Object.hasOwn(properties, path) ? properties[path] : undefined;
      const given = isObject(declared) ? declared : { type: declared };
      const type = given.type === undefined ? sample(name, path) : checkType(String(given.type));
      const derive = (texts: Json[]): Json[] => texts.flatMap((text) => valuesInText(text, path, ignores === true));
      return type === undefined
        ? undefined
        : derivedField([fullName, type], { ...definition, ...given }, derive, context);
    }
    const fieldBelow = (fullName: string): FieldType | undefined => {
      if (!known.has(fullName)) known.set(fullName, innerField(fullName, definition));
      return known.get(fullName);
    };
    return [{ ...field, fieldBelow }];
  });
}
