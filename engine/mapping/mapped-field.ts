import { illegalArgument } from '../errors.js';
import type { Json } from '../json/value.js';
import { type LeafDefinition, childPath } from './definitions/definition.js';
import type { Place } from './definitions/read-field.js';
import { javaText } from './errors.js';
import type { FieldType } from './field-type.js';
import { rejectCustomFormat } from './types/custom-format.js';
import { type FieldBehaviour, type FieldSite, type SubField, withDefaults } from './types/type-spec.js';

/** A field with all that indexing needs. */
export interface MappedField extends FieldType, Pick<FieldBehaviour, 'index' | 'multiFieldValues'> {
  readonly path: string;
  readonly definition: LeafDefinition;
  readonly multiFields: readonly MappedField[];
  readonly derivedFields: readonly FieldType[];
  readonly copyTo: readonly string[];
}

/** Completes a field from its parameters. */
function fieldType(site: FieldSite, sourcePath: string, own: SubField): FieldType {
  const { name, type = site.type, params = site.params } = own;
  const aggregatable = own.aggregatable ?? params.doc_values === true;
  return {
    type,
    sourcePath,
    params,
    aggregatable,
    searchable: params.index !== false,
    stored: params.store === true,
    hasPositions: false,
    parseValue: javaText,
    formatValue(value, format) {
      rejectCustomFormat({ name, type }, format);
      return value as Json;
    },
    formatStored: (value) => (own.formatValue ? own.formatValue(value) : (value as Json)),
    requireFieldData() {
      if (aggregatable) return;
      throw illegalArgument(
        params.doc_values === false && own.kind !== 'text'
          ? `Can't load fielddata on [${name}] because fielddata is unsupported on fields of type [${type}]. Use doc values instead.`
          : `Fielddata is not supported on field [${name}] of type [${type}]`,
      );
    },
    ...own,
  };
}

export function buildField(definition: LeafDefinition, { path, context }: Place, sourcePath = path): MappedField {
  const { type, spec, given, multiFields } = definition;
  const site = withDefaults(spec, { name: path, type, context, params: given });
  const { index, multiFieldValues, subFields = [], ...behaviour } = spec.build(site);
  return {
    ...fieldType(site, sourcePath, { name: path, kind: spec.kind, ...behaviour }),
    path,
    definition,
    index,
    multiFieldValues,
    copyTo: (given.copy_to ?? []) as string[],
    derivedFields: subFields.map((subField) => fieldType(site, sourcePath, subField)),
    multiFields: [...multiFields].map(([name, child]) =>
      buildField(child, { path: childPath(path, name), context }, sourcePath),
    ),
  };
}
