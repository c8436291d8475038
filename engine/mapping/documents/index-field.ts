import { FIELD_FAILURE_WORDING } from '../../dialects/traits/mapping.js';
import { type EngineError, asEngineError } from '../../errors.js';
import { locate, moveToEnd } from '../../json/cursor.js';
import { jacksonError, noTextError } from '../../json/tokens.js';
import { type Json, type JsonObject } from '../../json/value.js';
import type { MappingContext } from '../context.js';
import { IndexingError, javaText, mapperParsing } from '../errors.js';
import type { MappedField } from '../mapped-field.js';
import type { DocumentBuilder } from './document-builder.js';

/** The types see only a value. Where the server's parser is what refuses it, the error says where it stands. */
function withPlace(cause: EngineError, source: JsonObject | undefined): EngineError {
  const { type, message } = cause;
  if (type === 'json_parse_exception' || type === 'input_coercion_exception')
    return jacksonError(message, source, type);
  const token = /^Can't get text on a (\w+)$/.exec(message)?.[1];
  return token ? noTextError(token, source) : locate(cause, source);
}

function fieldFailure(
  field: MappedField,
  value: Json,
  id: string,
  cause: EngineError,
  { node }: MappingContext,
): EngineError {
  const { failure, previewOf = (whole: Json): Json => whole } = field.definition.spec;
  if (failure === 'bare' || cause instanceof IndexingError) return cause;
  const wording = node.dialect.get(FIELD_FAILURE_WORDING);
  let reason =
    wording === 'name'
      ? `failed to parse [${field.path}]`
      : `failed to parse field [${field.path}] of type [${field.type}]`;
  if (!failure && (wording === 'id' || wording === 'preview')) reason += ` in document with id '${id}'`;
  if (!failure && wording === 'preview') reason += `. Preview of field's value: '${javaText(previewOf(value))}'`;
  return mapperParsing(reason, cause);
}

/** Indexes one value into a field and its multi-fields. */
export function indexField(field: MappedField, value: Json, builder: DocumentBuilder, context: MappingContext): void {
  try {
    field.index(value, builder);
  } catch (thrown) {
    const { id, source } = builder.scope.identity;
    const cause = withPlace(asEngineError(thrown), source);
    moveToEnd(value);
    throw fieldFailure(field, value, id, cause, context);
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
