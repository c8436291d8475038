import type { Json } from '../../json/value.js';
import type { DocumentBuilder } from '../documents/document-builder.js';

/** The script context of each type that a script can emit. */
export const FIELD_SCRIPT_CONTEXTS = {
  boolean: 'boolean_field',
  composite: 'composite_field',
  date: 'date_field',
  derived: 'derived_field',
  double: 'double_field',
  geo_point: 'geo_point_field',
  ip: 'ip_field',
  keyword: 'keyword_field',
  long: 'long_field',
} as const;

export type EmittedType = keyof typeof FIELD_SCRIPT_CONTEXTS;

/** Where the values of a field come from, if not from the index. With neither a script nor a constant, from `_source`. */
export interface Computation {
  readonly script?: { readonly json: Json; readonly emits: EmittedType; readonly continuesOnError: boolean };
  /** Of a sub-field of a composite: its key among what the script emits. */
  readonly key?: string;
  readonly constant?: Json;
  /** Of a derived field: its values, from what the script emits. */
  derive?(emitted: Json[]): Json[];
  /** Reads one value as the field's type does, and adds it. */
  index(value: Json, document: DocumentBuilder): void;
}
