import type { FieldType } from '../../../mapping/field-type.js';
import type { OrderedValue } from '../../../store/reader.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Query } from '../../query.js';
import { MultiTermQuery, type TermPattern, parseRewriteMethod } from '../lucene/multi-term-query.js';
import { anyValueQuery } from '../lucene/predicate-query.js';

/** Searches the terms of a field that has doc values and no index. */
export function docValuesQuery(
  shard: ShardContext,
  field: FieldType,
  text: string,
  accepts: (term: string) => boolean,
): Query {
  const termOf = (value: OrderedValue): string => (field.kind === 'boolean' ? (value ? 'T' : 'F') : String(value));
  const label = { luceneName: 'MultiTermQueryDocValuesWrapper', text: `${field.name}:${text}` };
  const query = anyValueQuery<OrderedValue>(shard, field.name, label, (value) => accepts(termOf(value)));
  if (!field.scansValues) return query;
  const target = { kind: 'multi-term', field: field.name, label: label.text, accepts } as const;
  return Object.assign(query, { highlightTargets: (boost: number) => [{ ...target, boost }] });
}

/** The query for a pattern: on the index, or where there is none on the doc values. */
export function patternQuery(shard: ShardContext, field: FieldType, pattern: TermPattern, rewrite?: string): Query {
  const method = parseRewriteMethod(rewrite);
  if (field.searchable) return new MultiTermQuery(shard, pattern, method);
  return docValuesQuery(shard, field, pattern.text, (term) => pattern.accepts(term));
}
