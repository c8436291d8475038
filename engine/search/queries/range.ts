import { DATE_FLAVOUR } from '../../dialects/traits/mapping.js';
import {
  DATE_RANGES_READ_NUMBERS_AS_MILLIS,
  HAS_LEGACY_SYNTAX,
  HAS_RANGE_FROM_AND_TO,
} from '../../dialects/traits/queries.js';
import { asEngineError, illegalArgument } from '../../errors.js';
import type { ObjectReader } from '../../json/object-reader.js';
import { type JsonObject, type JsonScalar, entriesOf, isNumber, isObject, newObject } from '../../json/value.js';
import { Node } from '../../node/node.js';
import { dateFormat } from '../../time/date-format.js';
import { parseTimeZone } from '../../time/zone.js';
import {
  type QueryParser,
  beforeBuilding,
  fieldOptions,
  finishQuery,
  legacyKey,
  queryShardError,
  scalarOption,
  warnOfReplacedKey,
} from './definition.js';
import { existsQuery } from './fields/exists.js';
import { fieldOf } from './fields/lookup.js';
import { type RangeRelation, dateCoverage, rangeQuery } from './fields/range.js';
import { rewrittenToNone } from './lucene/match-none-query.js';
import type { Bounds } from './lucene/term-patterns.js';

/** Where several keys speak of one end, the last one counts. */
function readBounds(reader: ObjectReader, node: Node): Bounds<JsonScalar> {
  const bounds: Bounds<JsonScalar> = { includeFrom: true, includeTo: true };
  const [gte, lte] = [legacyKey(reader, node, 'gte', 'ge'), legacyKey(reader, node, 'lte', 'le')];
  const standing = node.dialect.get(HAS_RANGE_FROM_AND_TO);
  for (const key of Object.keys(reader.source)) {
    if (['from', 'to', 'include_lower', 'include_upper'].includes(key)) {
      if (standing === 'no') continue;
      if (standing === 'deprecated')
        node.deprecate(`Deprecated field [${key}] used, this field is unused and will be removed entirely`);
    }
    if (key === 'from' || key === 'gt' || key === gte) bounds.from = scalarOption(reader, key);
    if (key === 'to' || key === 'lt' || key === lte) bounds.to = scalarOption(reader, key);
    if (key === 'gt' || key === gte) bounds.includeFrom = key === gte;
    if (key === 'lt' || key === lte) bounds.includeTo = key === lte;
    if (key === 'include_lower') bounds.includeFrom = reader.boolean(key) ?? true;
    if (key === 'include_upper') bounds.includeTo = reader.boolean(key) ?? true;
  }
  return bounds;
}

/** The oldest eras also take the query's name beside the field. */
function withNameInside(body: JsonObject, node: Node): JsonObject {
  if (body._name === undefined || !node.dialect.get(HAS_LEGACY_SYNTAX)) return body;
  warnOfReplacedKey(node, '_name', 'query name is not supported in short version of range query');
  const fields = entriesOf(body).filter(([key]) => key !== '_name');
  return newObject(fields.map(([key, value]) => [key, isObject(value) ? { ...value, _name: body._name } : value]));
}

function readRelation(reader: ObjectReader): RangeRelation {
  const given = reader.string('relation') ?? 'intersects';
  const name = given.toLowerCase();
  if (name === 'intersects' || name === 'within' || name === 'contains') return name;
  throw illegalArgument(
    name === 'disjoint' ? `[range] query does not support relation [${given}]` : `${given} is not a valid relation`,
  );
}

export function readTimeZone(reader: ObjectReader): string | undefined {
  const id = reader.string('time_zone');
  try {
    if (id !== undefined) parseTimeZone(id);
    return id;
  } catch (caught) {
    const error = asEngineError(caught);
    throw illegalArgument(`java.time.DateTimeException: ${error.reason}`, error);
  }
}

export const range: QueryParser = (body, context) => {
  const { field: name, reader } = fieldOptions(withNameInside(body, context.node), 'range');
  const given = {
    ...readBounds(reader, context.node),
    relation: readRelation(reader),
    format: reader.string('format'),
    timeZone: readTimeZone(reader),
  };

  if (given.format !== undefined) dateFormat(given.format, { flavour: context.node.dialect.get(DATE_FLAVOUR) });
  return finishQuery(reader, context, ({ shard }) => {
    const field = fieldOf(shard, name);
    if (!field) return rewrittenToNone(shard);
    const countsMillis =
      field.kind === 'date' &&
      [given.from, given.to].some(isNumber) &&
      shard.node.dialect.get(DATE_RANGES_READ_NUMBERS_AS_MILLIS);
    const options = countsMillis ? { ...given, format: given.format ?? 'epoch_millis' } : given;
    if (options.timeZone !== undefined && !field.dateFormat && shard.node.dialect.get(HAS_LEGACY_SYNTAX))
      throw queryShardError(shard, `[range] time_zone can not be applied to non date field [${name}]`);
    if (options.from === undefined && options.to === undefined) return existsQuery(shard, name);
    const coverage =
      field.kind === 'date' && field.searchable ? beforeBuilding(() => dateCoverage(shard, field, options)) : 'some';
    if (coverage === 'none') return rewrittenToNone(shard);
    return coverage === 'all' ? existsQuery(shard, name) : rangeQuery(shard, field, options);
  });
};
