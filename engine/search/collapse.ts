import { nullPointer } from '../aggregations/errors.js';
import { COLLAPSE_ERROR_NAMES_TYPE } from '../dialects/traits/errors.js';
import { COLLAPSE_BLAMES_REQUEST } from '../dialects/traits/search.js';
import { illegalArgument, parsingError } from '../errors.js';
import { jsonDouble } from '../java/numbers.js';
import { type Json, type JsonObject, isObject, newObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import { declaredReader } from '../rest/declared-reader.js';
import type { OrderedValue } from '../store/reader.js';
import type { ShardContext } from '../store/shard-context.js';
import { illegalState, searchContextError } from './errors.js';
import { type InnerHitsOptions, parseInnerHitsOptions } from './fetch/inner-hits-options.js';
import { parseQuery } from './queries/parse.js';
import type { SearchRequest } from './request/search-request.js';

export interface Collapse {
  field: string;
  innerHits: InnerHitsOptions[];
}

/** Gives the group of a document. Those without a value form the group `null`. */
export type CollapseKey = (doc: number) => OrderedValue | null;

export function parseCollapse(json: JsonObject, node: Node): Collapse {
  const reader = declaredReader(json, 'collapse', node);
  const field = reader.text('field');
  const innerHits =
    reader.objects('inner_hits', (options) => {
      if (!isObject(options)) throw parsingError('Invalid token in inner_hits array');
      return parseInnerHitsOptions(options, node);
    }) ?? [];
  const concurrency = reader.integer('max_concurrent_group_searches');
  reader.finish();
  if (field === '') reader.fail('field', 'field name is null or empty');
  if (concurrency !== undefined && concurrency < 1)
    reader.fail('max_concurrent_group_searches', 'maxConcurrentGroupRequests` must be positive');
  return { field: field ?? '', innerHits };
}

export function bindCollapse({ field: name, innerHits }: Collapse, { node, index, reader }: ShardContext): CollapseKey {
  const refusal = (reason: string): Error =>
    node.dialect.get(COLLAPSE_BLAMES_REQUEST) ? illegalArgument(reason) : searchContextError(node, reason);
  if (name === '')
    throw node.dialect.get(COLLAPSE_ERROR_NAMES_TYPE) ? illegalArgument('no collapse field specified') : nullPointer();
  const field = index.mapping.field(name);
  if (!field) throw refusal(`no mapping found for \`${name}\` in order to collapse on`);
  if (
    !['keyword', 'integer', 'floating'].includes(field.kind) ||
    field.type === 'scaled_float' ||
    index.mapping.isMetaField(name)
  )
    throw refusal(
      node.dialect.get(COLLAPSE_ERROR_NAMES_TYPE)
        ? `collapse is not supported for the field [${name}] of the type [${field.type}]`
        : `unknown type for collapse field \`${name}\`, only keywords and numbers are accepted`,
    );
  if (!field.aggregatable) throw refusal(`cannot collapse on field \`${name}\` without \`doc_values\``);
  if (!field.searchable && innerHits.length > 0) {
    throw refusal(
      `cannot expand \`inner_hits\` for collapse field \`${name}\`, only indexed field can retrieve \`inner_hits\``,
    );
  }
  return (doc) => {
    const values = (reader.indexed(doc).fields.get(field.name)?.values ?? []) as OrderedValue[];
    if (values.length > 1) throw illegalState(`failed to collapse ${doc}, the collapse field must be single valued`);
    return values[0] ?? null;
  };
}

export function firstOfEachGroup<Hit>(hits: readonly Hit[], keyOf: (hit: Hit) => OrderedValue | null): Hit[] {
  const seen = new Set<OrderedValue | null>();
  return hits.filter((hit) => !seen.has(keyOf(hit)) && seen.add(keyOf(hit)));
}

function groupFilter(field: string, key: OrderedValue | null): JsonObject {
  if (key === null) return { must_not: { exists: { field } } };
  const value: Json = typeof key === 'number' && !Number.isSafeInteger(key) ? jsonDouble(key) : key;
  return { filter: { match: newObject([[field, value]]) } };
}

/** The `inner_hits` of one group. The server finds them by searching again, for the group's value. */
export function expandGroup(
  request: SearchRequest,
  key: OrderedValue | null,
  node: Node,
  search: (request: SearchRequest) => JsonObject,
): JsonObject {
  const { collapse, query, postFilter } = request.source;
  if (!collapse) return newObject();
  const groupQuery = parseQuery({ bool: { ...groupFilter(collapse.field, key), must: query?.source } }, node);
  const groups = collapse.innerHits.map((options): [string, Json] => {
    if (options.name === undefined) throw illegalArgument('Field name cannot be null');
    const source = {
      ...options,
      size: options.size ?? 3,
      query: groupQuery,
      postFilter,
      collapse: options.collapseField === undefined ? undefined : { field: options.collapseField, innerHits: [] },
      rescorers: [],
      indicesBoost: [],
      stats: [],
    };
    return [options.name, { hits: search({ ...request, source }).hits }];
  });
  return newObject(groups);
}
