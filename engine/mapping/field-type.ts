import type { Analyzer } from '../analysis/analyzer.js';
import type { Json, JsonObject } from '../json/value.js';
import type { FieldValue, OrderedValue } from '../store/reader.js';
import type { DateFormat } from '../time/date-format.js';
import type { Computation } from './runtime/computation.js';
import type { CompletionOptions, JoinRelations } from './values.js';

/** What a field keeps in `IndexedField`: `text` has tokens only, `keyword` tokens and values, the others values. */
export type ValueKind =
  | 'text'
  | 'keyword'
  | 'integer'
  | 'floating'
  | 'date'
  | 'boolean'
  | 'ip'
  | 'binary'
  | 'geo_point'
  | 'geo_shape'
  | 'range'
  | 'other';

/** How a request wants a value read or printed. */
export interface ValueFormat {
  /** A date format, or a decimal pattern for a number. */
  format?: string;
  timeZone?: string;
  /**
   * Given for the bound of a range, which keeps more precision than the field has.
   * If true, date math and missing date parts round up, as for `lte` and `gt`.
   */
  roundUp?: boolean;
}

export type FieldUse =
  'query' | 'exists' | 'range' | 'fuzzy' | 'sort' | 'aggregation' | 'doc-values' | 'script' | 'write';

/** A mapped leaf field, as searches see it. Multi-fields and meta-fields are fields too. */
export interface FieldType {
  /** The full path, under which the index keeps the field. */
  readonly name: string;
  /** As the mapping spells it, such as `scaled_float`. */
  readonly type: string;
  readonly kind: ValueKind;
  /** Where its values stand in `_source`: for a multi-field, the path of its parent. */
  readonly sourcePath: string;
  /** Every mapping parameter, defaults included. */
  readonly params: JsonObject;
  readonly searchable: boolean;
  /** It has doc values or field data, so it can be sorted and aggregated on. */
  readonly aggregatable: boolean;
  /** Queries look at each document's values in place of an index, and give a constant score. */
  readonly scansValues?: boolean;
  /** The type that `_field_caps` names, where that is another. */
  readonly typeFamily?: string;
  /** Its values are worked out when a search asks for them. */
  readonly computed?: Computation;
  /** Its values are worked out when a document is indexed. */
  readonly indexScript?: Computation;
  /** Of a key of a flattened field: where the index has its terms, and how each starts. */
  readonly keyed?: { field: string; prefix: string };
  /** Where values do not sort as their text does, the index keeps these keys. `formatValue` turns them back. */
  sortKeyOf?(text: string): string;
  /** Of a field that holds an object: the field for a path below it, by its full name. */
  fieldBelow?(name: string): FieldType | undefined;
  /** Throws for a use that its kind allows and its type does not, or not as the engine would answer. */
  checkUse?(use: FieldUse): void;
  readonly stored: boolean;
  readonly hasPositions: boolean;
  readonly indexAnalyzer?: Analyzer;
  readonly searchAnalyzer?: Analyzer;
  readonly searchQuoteAnalyzer?: Analyzer;
  /** Of `date`, `date_nanos` and `date_range` fields. */
  readonly dateFormat?: DateFormat;
  /** Of a range field: what its bounds are. `parseValue` reads one bound. */
  readonly boundKind?: 'integer' | 'floating' | 'date' | 'ip';
  readonly completion?: CompletionOptions;
  readonly join?: JoinRelations;
  /** Throws the real error where the field cannot be sorted on, aggregated on or read by a script. */
  requireFieldData(): void;
  /**
   * Reads a value of a request (a term, a bound, a `missing`) into the index's form. Throws the real error.
   * An integer field keeps a fraction, so that `1.5` compares as it should. Dates take date math.
   */
  parseValue(value: Json, format?: ValueFormat): OrderedValue;
  /** Prints a value of the index as `docvalue_fields` does. */
  formatValue(value: FieldValue, format?: ValueFormat): Json;
  /** Prints one of `IndexedField.stored` as `stored_fields` does. */
  formatStored(value: FieldValue): Json;
}

/** The fields of an index, over all of its types. */
export interface FieldLookup {
  /** Follows field aliases. */
  field(name: string): FieldType | undefined;
  /** The names of the fields and aliases that fit a `*` pattern. */
  fieldNames(pattern: string): string[];
  objectAt(path: string): { nested: boolean } | undefined;
  /** The path of the innermost nested object that holds this field or object. */
  nestedParentOf(path: string): string | undefined;
  /** Every concrete field, meta-fields included. */
  fields(): FieldType[];
  /** Whether the name is that of a meta-field, such as `_id`. */
  isMetaField(name: string): boolean;
  readonly hasNested: boolean;
  /** The one `join` field that an index may have. */
  readonly joinField?: FieldType;
}
