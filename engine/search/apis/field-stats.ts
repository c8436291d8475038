import { STANDALONE_SEARCH_ENDPOINTS } from '../../dialects/traits/search.js';
import { illegalArgument, unsupported, validationFailed } from '../../errors.js';
import { INDICES_OPTIONS_PARAMS } from '../../indices/resolve.js';
import { ObjectReader } from '../../json/object-reader.js';
import { type Json, type JsonObject, entriesOf, newObject } from '../../json/value.js';
import type { Route } from '../../rest/route.js';
import type { ShardContext } from '../../store/shard-context.js';
import { compareValues } from '../../store/value-order.js';
import { type FieldSummary, fieldSummaryJson, summarizeField } from '../field-statistics.js';
import { shardTargets } from '../phases/shard-targets.js';
import { scopeOf } from '../request/search-request.js';

/** The results of a comparison that satisfy each operator. */
const COMPARISONS = new Map(Object.entries({ gt: [1], gte: [0, 1], lt: [-1], lte: [-1, 0] }));

type Constraint = (shards: readonly ShardContext[]) => boolean;

function summaryOf(name: string, shards: readonly ShardContext[]): FieldSummary | undefined {
  const mapped = shards.filter(({ index }) => index.mapping.field(name));
  const fields = mapped.flatMap(({ index }) => index.mapping.field(name) ?? []);
  if (new Set(fields.map(({ kind }) => kind)).size > 1) throw unsupported('field statistics over conflicting types');
  return fields.length > 0 ? summarizeField(fields[0], mapped) : undefined;
}

function parseConstraint(name: string, property: string, json: Json): Constraint {
  if (property !== 'min_value' && property !== 'max_value') throw illegalArgument(`Unknown property [${property}]`);
  const reader = new ObjectReader(json, property);
  const format = reader.string('format');
  const bounds = reader.takeRest().map(([operator, bound]) => {
    const accepted = COMPARISONS.get(operator);
    if (!accepted) throw illegalArgument(`Unknown comparison [${operator}]`);
    return { accepted, bound };
  });
  return (shards) => {
    const summary = summaryOf(name, shards);
    const value = property === 'min_value' ? summary?.min : summary?.max;
    if (!summary || value === undefined) return false;
    return bounds.every(({ accepted, bound }) =>
      accepted.includes(Math.sign(compareValues(value, summary.field.parseValue(bound, { format })))),
    );
  };
}

function fieldsJson(patterns: readonly string[], shards: readonly ShardContext[]): JsonObject {
  const names = new Set(
    shards.flatMap(({ index }) => patterns.flatMap((pattern) => index.mapping.fieldNames(pattern))),
  );
  return newObject([...names].map((name) => [name, fieldSummaryJson(summaryOf(name, shards) as FieldSummary)]));
}

export const fieldStatsRoute: Route = {
  api: 'field_stats',
  paths: ['GET|POST /_field_stats', 'GET|POST /{index}/_field_stats'],
  params: [...INDICES_OPTIONS_PARAMS, 'fields', 'level'],
  takesBody: true,
  when: STANDALONE_SEARCH_ENDPOINTS,
  handle(request, node) {
    node.deprecate(
      '[_field_stats] endpoint is deprecated! Use [_field_caps] instead or run a min/max aggregations on the desired fields.',
    );
    const reader = new ObjectReader(request.optionalBody() ?? {}, 'field_stats', { invalid: illegalArgument });
    const patterns = reader.strings('fields') ?? request.list('fields') ?? [];
    const constraints = entriesOf(reader.object('index_constraints') ?? {}).flatMap(([name, properties]) =>
      new ObjectReader(properties, name).takeRest().map(([property, json]) => parseConstraint(name, property, json)),
    );
    reader.finish();
    const level = request.string('level') ?? 'cluster';
    if (level !== 'cluster' && level !== 'indices') throw validationFailed(`invalid level option [${level}]`);
    if (patterns.length === 0) throw validationFailed('no fields specified');

    const shards = shardTargets(node, scopeOf(request)).map(({ context }) => context);
    const groupOf = ({ index }: ShardContext): string => (level === 'cluster' ? '_all' : index.name);
    const indices = [...new Set(shards.map(groupOf))]
      .map((name) => ({ name, members: shards.filter((shard) => groupOf(shard) === name) }))
      .filter(({ members }) => constraints.every((holds) => holds(members)))
      .map(({ name, members }) => [name, { fields: fieldsJson(patterns, members) }] as const);
    return {
      body: { _shards: { total: shards.length, successful: shards.length, failed: 0 }, indices: newObject(indices) },
    };
  },
};
