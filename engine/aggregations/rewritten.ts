/*
 * Before a shard searches, the server simplifies the queries of filter aggregations. If one changes, that aggregation
 * and those around it are copied, and a copy without metadata shows `"meta": {}` in the response.
 */
import { REWRITES_QUERIES_OF, REWRITES_UNMAPPED_TERMS } from '../dialects/traits/aggregations.js';
import { type Json, type JsonObject, entriesOf, isObject } from '../json/value.js';
import { extremeValues } from '../search/reader-summaries.js';
import type { ShardContext } from '../store/shard-context.js';
import type { Aggregation, Level, Named } from './aggregation.js';

const CLAUSES = ['must', 'filter', 'should', 'must_not', 'query', 'queries', 'positive', 'negative'];
const COMPOUNDS = new Set(['bool', 'constant_score', 'boosting', 'dis_max', 'function_score', 'nested']);
const TERM_LEVEL = new Set(['term', 'terms', 'prefix', 'wildcard']);

/** A range changes if its field is unmapped, or if no bound of it falls among the dates of the shard. */
function changesRange(name: string, range: JsonObject, { index, reader }: ShardContext): boolean {
  const field = index.mapping.field(name);
  if (field?.kind !== 'date') return field === undefined;
  const dates = extremeValues(reader, field.name);
  const datesFrom = (bound: Json, roundUp: boolean): number => {
    const value = field.parseValue(bound, {
      format: range.format?.toString(),
      timeZone: range.time_zone?.toString(),
      roundUp,
    });
    return dates.filter((date) => (roundUp ? date > value : date >= value)).length;
  };
  const [lower, upper] = [range.gt ?? range.gte ?? range.from, range.lt ?? range.lte ?? range.to];
  const belowLower = lower == null ? 0 : dates.length - datesFrom(lower, range.gt != null);
  const aboveUpper = upper == null ? 0 : datesFrom(upper, range.lt == null);
  return belowLower + aboveUpper === 0 || belowLower === dates.length || aboveUpper === dates.length;
}

function changes(query: Json | undefined, shard: ShardContext): boolean {
  const [kind, body] = (isObject(query) && entriesOf(query)[0]) || [];
  if (kind === undefined || !isObject(body)) return false;
  const fields = entriesOf(body).filter(([key]) => key !== 'boost' && key !== '_name');
  if (kind === 'range') return fields.some(([name, range]) => isObject(range) && changesRange(name, range, shard));
  if (kind === 'wrapper' || (kind === 'terms' && fields.some(([, lookup]) => isObject(lookup)))) return true;
  if (COMPOUNDS.has(kind)) {
    const clauses = CLAUSES.flatMap((key) => body[key] ?? []);
    const requiresNothing = [body.must, body.filter]
      .flat()
      .some((clause) => isObject(clause) && 'match_none' in clause);
    return (
      (kind === 'bool' && clauses.length === 0) || requiresNothing || clauses.some((clause) => changes(clause, shard))
    );
  }
  if (!shard.node.dialect.get(REWRITES_UNMAPPED_TERMS)) return false;
  const { mapping } = shard.index;
  if (kind === 'exists')
    return mapping.fieldNames(String(body.field)).length === 0 && !mapping.objectAt(String(body.field));
  return (
    TERM_LEVEL.has(kind) &&
    fields.some(([name, value]) => !mapping.field(name) || (Array.isArray(value) && value.length === 0))
  );
}

export function rewrittenAggregations(level: Level, shard: ShardContext): Named<Aggregation>[] {
  return level.aggregations.flatMap((named) => {
    const inside = rewrittenAggregations(named.subs, shard);
    const queries = shard.node.dialect.get(REWRITES_QUERIES_OF).includes(named.type) ? named.definition.queries : [];
    const isCopied = inside.length > 0 || queries?.some(({ source }) => changes(source, shard));
    return isCopied ? [named, ...inside] : [];
  });
}
