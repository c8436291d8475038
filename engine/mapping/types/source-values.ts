import { IGNORES_MALFORMED_BOOLEANS } from '../../dialects/traits/mapping.js';
import { asEngineError } from '../../errors.js';
import { tokenName } from '../../json/object-reader.js';
import { type Json, isScalar } from '../../json/value.js';
import type { FieldValue } from '../../store/reader.js';
import type { DocumentBuilder } from '../documents/document-builder.js';
import { illegalState } from '../errors.js';
import type { FieldBehaviour, FieldSite } from './type-spec.js';

/** A scalar as it was written. */
export function textOf(value: Json): string {
  if (isScalar(value)) return String(value);
  throw illegalState(`Can't get text on a ${tokenName(value)}`);
}

/** Runs `read`. Under `ignore_malformed`, a value that it refuses is left out and its field is noted. */
export function unlessMalformed<T>(site: FieldSite, document: DocumentBuilder, read: () => T): T | undefined {
  try {
    return read();
  } catch (thrown) {
    if (!site.params.ignore_malformed) throw thrown;
    asEngineError(thrown);
    document.scope.ignored.add(site.name);
    return undefined;
  }
}

export function keepValue(
  { name, params }: FieldSite,
  document: DocumentBuilder,
  value: FieldValue,
  stored = value,
): void {
  if (params.index || params.doc_values) document.addValue(name, value);
  if (params.store) document.addStored(name, stored);
}

/** Indexes one value for each scalar. `read` gives `undefined` for what counts as `null`. `readStored` gives what is stored, where that differs. */
export function scalarIndexer(
  site: FieldSite,
  read: (value: Json) => FieldValue | undefined,
  readStored?: (value: Json) => FieldValue,
): FieldBehaviour['index'] {
  const { null_value: nullValue = null, ignore_malformed: isLenient } = site.params;
  const readOrDefault = (value: Json): FieldValue | undefined =>
    (value === null ? undefined : read(value)) ?? (nullValue === null ? undefined : read(nullValue));
  return (value, document) => {
    // An object is an error even under `ignore_malformed`.
    const isCovered =
      isScalar(value) && (typeof value !== 'boolean' || site.context.node.dialect.get(IGNORES_MALFORMED_BOOLEANS));
    const parsed =
      isLenient && isCovered ? unlessMalformed(site, document, () => readOrDefault(value)) : readOrDefault(value);
    if (parsed !== undefined)
      keepValue(site, document, parsed, readStored?.(value === '' ? nullValue : (value ?? nullValue)));
  };
}
