import { illegalArgument } from '../errors.js';
import type { Json } from '../json/value.js';
import type { FieldValue } from '../store/reader.js';
import { type LeafDefinition, childPath } from './definitions/definition.js';
import type { Place } from './definitions/read-field.js';
import { javaText } from './errors.js';
import type { FieldType, ValueFormat, ValueKind } from './field-type.js';
import type { Computation, EmittedType } from './runtime/computation.js';
import { rejectCustomFormat } from './types/custom-format.js';
import { type FieldBehaviour, type FieldSite, withDefaults } from './types/type-spec.js';

/** A field with all that indexing needs. */
export interface MappedField extends FieldType, Pick<FieldBehaviour, 'index' | 'multiFieldValues'> {
  readonly path: string;
  readonly definition: LeafDefinition;
  readonly multiFields: readonly MappedField[];
  readonly derivedFields: readonly FieldType[];
  readonly copyTo: readonly string[];
}

/** Completes a field from its parameters. Every field gets the same keys in the same order, which keeps reading them fast. */
function fieldType(site: FieldSite, sourcePath: string, own: Partial<FieldType>, kind: ValueKind): FieldType {
  const { name = site.name, type = site.type, params = site.params, formatValue } = own;
  const aggregatable = own.aggregatable ?? params.doc_values === true;
  function formatPlainly(value: FieldValue, format?: ValueFormat): Json {
    rejectCustomFormat({ name, type }, format);
    return value as Json;
  }
  function requireDocValues(): void {
    if (aggregatable) return;
    throw illegalArgument(
      params.doc_values === false && kind !== 'text'
        ? `Can't load fielddata on [${name}] because fielddata is unsupported on fields of type [${type}]. Use doc values instead.`
        : `Fielddata is not supported on field [${name}] of type [${type}]`,
    );
  }
  return {
    name,
    type,
    kind,
    sourcePath,
    params,
    aggregatable,
    searchable: own.searchable ?? params.index !== false,
    scansValues: own.scansValues,
    typeFamily: own.typeFamily,
    computed: own.computed,
    sortKeyOf: own.sortKeyOf,
    keyed: own.keyed,
    fieldBelow: own.fieldBelow,
    checkUse: own.checkUse,
    stored: own.stored ?? params.store === true,
    hasPositions: own.hasPositions ?? false,
    indexAnalyzer: own.indexAnalyzer,
    searchAnalyzer: own.searchAnalyzer,
    searchQuoteAnalyzer: own.searchQuoteAnalyzer,
    dateFormat: own.dateFormat,
    boundKind: own.boundKind,
    completion: own.completion,
    join: own.join,
    parseValue: own.parseValue ?? javaText,
    formatValue: formatValue ?? formatPlainly,
    formatStored: own.formatStored ?? ((value) => (formatValue ? formatValue(value) : (value as Json))),
    requireFieldData: own.requireFieldData ?? requireDocValues,
  };
}

function refuseDirectValue(): never {
  throw illegalArgument('Cannot index data directly into a field with a [script] parameter');
}

function indexScriptOf({ type, params }: FieldSite, { index }: FieldBehaviour): Computation | undefined {
  if (!params.script) return undefined;
  const continuesOnError = params.on_script_error === 'continue';
  return { script: { json: params.script, emits: type as EmittedType, continuesOnError }, index };
}

export function buildField(definition: LeafDefinition, { path, context }: Place, sourcePath = path): MappedField {
  const { type, spec, given, multiFields } = definition;
  const site = withDefaults(spec, { name: path, type, context, params: given });
  const behaviour = spec.build(site);
  return Object.assign(fieldType(site, sourcePath, behaviour, behaviour.kind ?? spec.kind), {
    path,
    definition,
    index: given.script ? refuseDirectValue : behaviour.index,
    indexScript: indexScriptOf(site, behaviour),
    multiFieldValues: behaviour.multiFieldValues,
    copyTo: (given.copy_to ?? []) as string[],
    derivedFields: (behaviour.subFields ?? []).map((subField) => fieldType(site, sourcePath, subField, subField.kind)),
    multiFields: Array.from(multiFields, ([name, child]) =>
      buildField(child, { path: childPath(path, name), context }, sourcePath),
    ),
  });
}
