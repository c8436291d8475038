import { FIELD_FAILURE_WORDING } from '../../dialects/traits/mapping.js';
import { type EngineError, asEngineError } from '../../errors.js';
import type { Json } from '../../json/value.js';
import type { MappingContext } from '../context.js';
import { IndexingError, javaText, mapperParsing } from '../errors.js';
import type { MappedField } from '../mapped-field.js';
import type { DocumentBuilder } from './document-builder.js';

function fieldFailure(
  field: MappedField,
  value: Json,
  id: string,
  cause: EngineError,
  { node }: MappingContext,
): EngineError {
  const { failure } = field.definition.spec;
  if (failure === 'bare' || cause instanceof IndexingError) return cause;
  const wording = node.dialect.get(FIELD_FAILURE_WORDING);
  let reason =
    wording === 'name'
      ? `failed to parse [${field.path}]`
      : `failed to parse field [${field.path}] of type [${field.type}]`;
  if (!failure && (wording === 'id' || wording === 'preview')) reason += ` in document with id '${id}'`;
  if (!failure && wording === 'preview') reason += `. Preview of field's value: '${javaText(value)}'`;
  return mapperParsing(reason, cause);
}

/** Indexes one value into a field and its multi-fields. */
export function indexField(field: MappedField, value: Json, builder: DocumentBuilder, context: MappingContext): void {
  try {
    field.index(value, builder);
  } catch (thrown) {
    throw fieldFailure(field, value, builder.scope.identity.id, asEngineError(thrown), context);
  }
  if (field.multiFields.length === 0) return;
  const isReduced = field.multiFieldValues !== undefined && value !== null;
  for (const multiField of field.multiFields) {
    if (!isReduced || multiField.type === field.type) indexField(multiField, value, builder, context);
    else if (!builder.scope.ignored.has(field.name)) {
      for (const item of field.multiFieldValues?.(value) ?? []) indexField(multiField, item, builder, context);
    }
  }
}
