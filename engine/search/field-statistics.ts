import { unsupported } from '../errors.js';
import { jsonDouble } from '../java/numbers.js';
import type { Json, JsonObject } from '../json/value.js';
import type { FieldType } from '../mapping/field-type.js';
import type { OrderedValue } from '../store/reader.js';
import type { ShardContext } from '../store/shard-context.js';
import { compareValues } from '../store/value-order.js';

/** What some shards hold of one field, deleted documents included. */
export interface FieldSummary {
  field: FieldType;
  maxDoc: number;
  docCount: number;
  /** -1 where the index does not keep the figure. */
  sumDocFreq: number;
  sumTotalTermFreq: number;
  min?: OrderedValue;
  max?: OrderedValue;
}

const TYPE_NAMES = new Map(
  Object.entries({ text: 'string', keyword: 'string', integer: 'integer', floating: 'float', date: 'date', ip: 'ip' }),
);

export function summarizeField(field: FieldType, shards: readonly ShardContext[]): FieldSummary {
  if (!TYPE_NAMES.has(field.kind)) throw unsupported(`field statistics of the type [${field.type}]`);
  const hasTerms = field.kind === 'text' || field.kind === 'keyword';
  const entries = shards
    .flatMap(({ reader }) =>
      Array.from({ length: reader.maxDoc }, (_unused, doc) => reader.indexed(doc).fields.get(field.name)),
    )
    .map(
      (indexed) =>
        (hasTerms ? indexed?.tokens?.map(({ term }) => term) : (indexed?.values as OrderedValue[] | undefined)) ?? [],
    )
    .filter((values) => values.length > 0 && field.searchable);
  const values = entries.flat().sort(compareValues);
  return {
    field,
    maxDoc: shards.reduce((sum, { reader }) => sum + reader.maxDoc, 0),
    docCount: entries.length,
    sumDocFreq: hasTerms ? entries.reduce((sum, terms) => sum + new Set(terms).size, 0) : -1,
    sumTotalTermFreq: field.kind === 'keyword' ? -1 : values.length,
    min: values.at(0),
    max: values.at(-1),
  };
}

function boundJson(name: string, value: OrderedValue | undefined, field: FieldType): JsonObject {
  if (value === undefined) return {};
  const printed: Json = field.kind === 'floating' ? jsonDouble(Number(value)) : field.formatValue(value);
  if (field.kind === 'text' || field.kind === 'keyword' || field.kind === 'ip') return { [name]: printed };
  return { [name]: field.kind === 'date' ? value : printed, [`${name}_as_string`]: String(printed) };
}

export function fieldSummaryJson({
  field,
  maxDoc,
  docCount,
  sumDocFreq,
  sumTotalTermFreq,
  min,
  max,
}: FieldSummary): JsonObject {
  return {
    type: TYPE_NAMES.get(field.kind),
    max_doc: maxDoc,
    doc_count: docCount,
    density: maxDoc === 0 ? -1 : Math.floor((docCount * 100) / maxDoc),
    sum_doc_freq: sumDocFreq,
    sum_total_term_freq: sumTotalTermFreq,
    searchable: field.searchable,
    aggregatable: field.aggregatable,
    ...boundJson('min_value', min, field),
    ...boundJson('max_value', max, field),
  };
}
