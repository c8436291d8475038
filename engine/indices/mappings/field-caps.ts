import { HAS_RUNTIME_FIELDS } from '../../dialects/traits/field-types.js';
import {
  DEPRECATES_FIELD_CAPS_BODY,
  FIELD_CAPS_BODY_TAKES_FIELDS,
  FIELD_CAPS_LISTS_OBJECTS,
  FIELD_CAPS_MARKS_INFERENCE,
  FIELD_CAPS_MARKS_METADATA,
  FIELD_CAPS_SEARCHES_DOC_VALUES,
  FIELD_CAPS_TAKES_BODY,
  FIELD_CAPS_TAKES_FILTER,
  HAS_INCLUDE_UNMAPPED,
} from '../../dialects/traits/mapping.js';
import { illegalArgument } from '../../errors.js';
import { ObjectReader } from '../../json/object-reader.js';
import { type JsonObject, newObject } from '../../json/value.js';
import { parentPath } from '../../mapping/definitions/definition.js';
import type { FieldType } from '../../mapping/field-type.js';
import { readRequestFields } from '../../mapping/runtime/runtime-fields.js';
import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse } from '../../rest/route.js';
import { cannotMatch } from '../../search/phases/can-match.js';
import { parseQuery } from '../../search/queries/parse.js';
import type { Index } from '../../store/index.js';
import { checkBlocks } from '../blocks.js';
import { OPEN_INDICES, requestedIndices } from '../resolve.js';

interface Capability {
  index: string;
  type: string;
  searchable: boolean;
  aggregatable: boolean;
  isMetadata?: boolean;
  meta?: JsonObject;
}

/** Says which fields the parameters `filters`, `types` and `include_empty_fields` let through. */
function selectionOf(request: RestRequest): (index: Index, name: string, field: FieldType) => boolean {
  const [filters, types] = [request.list('filters') ?? [], request.list('types') ?? []];
  const takesEmpty = request.boolean('include_empty_fields') ?? true;
  return ({ mapping, shards }, name, field) => {
    const isMetadata = mapping.isMetaField(name);
    const hasValues = (): boolean =>
      shards.some((shard) => {
        const reader = shard.reader();
        return Array.from({ length: reader.maxDoc }).some((_unused, doc) => reader.indexed(doc).fields.has(field.name));
      });
    return (
      !filters.includes(isMetadata ? '-metadata' : '+metadata') &&
      !(filters.includes('-nested') && mapping.nestedParentOf(name) !== undefined) &&
      !(filters.includes('-multifield') && field.sourcePath !== field.name) &&
      !filters.includes('+dimension') &&
      (types.length === 0 || types.includes(field.type)) &&
      (takesEmpty || isMetadata || field.computed !== undefined || hasValues())
    );
  };
}

function capabilitiesOf(owner: Index, patterns: string[], request: RestRequest, node: Node): Map<string, Capability> {
  const { name: index, mapping: own } = owner;
  const runtime = node.dialect.get(HAS_RUNTIME_FIELDS) ? request.optionalBody()?.runtime_mappings : undefined;
  const mapping = runtime ? own.withFields(readRequestFields(runtime, own.context)) : own;
  const selects = selectionOf(request);
  const found = new Map<string, Capability>();
  for (const name of patterns.flatMap((pattern) => (pattern.includes('*') ? mapping.fieldNames(pattern) : [pattern]))) {
    const field = mapping.field(name);
    if (!field || field.type === 'lookup' || !selects(owner, name, field)) continue;
    const { aggregatable, params } = field;
    const searchable =
      (!field.computed?.derive && (field.searchable || field.scansValues)) ||
      (params.doc_values === true && node.dialect.get(FIELD_CAPS_SEARCHES_DOC_VALUES));
    const type = field.type === 'token_count' ? 'integer' : (field.typeFamily ?? field.type);
    found.set(name, {
      index,
      type,
      searchable,
      aggregatable,
      isMetadata: mapping.isMetaField(name),
      meta: params.meta as JsonObject | undefined,
    });
    if (!node.dialect.get(FIELD_CAPS_LISTS_OBJECTS) || request.list('filters')?.includes('-parent')) continue;
    for (let path = parentPath(name); path !== ''; path = parentPath(path)) {
      const object = mapping.objectAt(path) ?? (field.computed && !mapping.field(path) && { nested: false });
      if (object)
        found.set(path, { index, type: object.nested ? 'nested' : 'object', searchable: false, aggregatable: false });
    }
  }
  return found;
}

function mergeMeta(capabilities: Capability[]): JsonObject | undefined {
  const keys = [...new Set(capabilities.flatMap(({ meta = {} }) => Object.keys(meta)))].sort();
  const valuesOf = (key: string): string[] =>
    [...new Set(capabilities.flatMap(({ meta }) => meta?.[key] ?? []).map(String))].sort();
  return keys.length > 0 ? newObject(keys.map((key) => [key, valuesOf(key)])) : undefined;
}

/** Indices are listed only where they differ from one another. */
function summarize(ofType: Capability[], hasOtherTypes: boolean, { dialect }: Node): JsonObject {
  const lacking = (ability: 'searchable' | 'aggregatable'): string[] =>
    ofType.filter((each) => !each[ability]).map(({ index }) => index);
  const ifSome = (indices: string[]): string[] | undefined =>
    indices.length > 0 && indices.length < ofType.length ? indices : undefined;
  return {
    type: ofType[0].type,
    metadata_field: dialect.get(FIELD_CAPS_MARKS_METADATA) ? ofType[0].isMetadata === true : undefined,
    searchable: lacking('searchable').length === 0,
    aggregatable: lacking('aggregatable').length === 0,
    inference: dialect.get(FIELD_CAPS_MARKS_INFERENCE) ? false : undefined,
    indices: hasOtherTypes ? ofType.map(({ index }) => index) : undefined,
    non_searchable_indices: ifSome(lacking('searchable')),
    non_aggregatable_indices: ifSome(lacking('aggregatable')),
    meta: mergeMeta(ofType),
  };
}

function requestedFields(request: RestRequest, node: Node): string[] {
  const inBody = node.dialect.get(FIELD_CAPS_BODY_TAKES_FIELDS) ? request.optionalBody()?.fields : undefined;
  if (inBody !== undefined && !request.params.has('fields')) return [inBody].flat().map(String);
  if (!request.hasBody || !node.dialect.get(FIELD_CAPS_TAKES_BODY)) return request.list('fields') ?? [];
  if (request.params.has('fields')) {
    throw illegalArgument(
      "can't specify a request body and [fields] request parameter, either specify a request body or the [fields] request parameter",
    );
  }
  if (node.dialect.get(DEPRECATES_FIELD_CAPS_BODY))
    node.deprecate('Specifying a request body is deprecated -- the [fields] request parameter should be used instead.');
  const reader = new ObjectReader(request.body(), 'field_capabilities_request');
  const fields = reader.strings('fields') ?? [];
  reader.finish();
  return fields;
}

/** Leaves out the indices of which it is plain, without a search, that the body's `index_filter` finds nothing there. */
function filtered(request: RestRequest, node: Node, indices: Index[]): Index[] {
  if (!request.hasBody || !node.dialect.get(FIELD_CAPS_TAKES_FILTER)) return indices;
  const filter = request.body().index_filter;
  if (filter === undefined) return indices;
  parseQuery(filter, node);
  return indices.filter((index) =>
    index.shards.some((shard) => {
      const reader = shard.reader();
      return !cannotMatch(filter, { node, index, shardId: shard.id, reader, statisticsReaders: [reader] });
    }),
  );
}

export function fieldCaps(request: RestRequest, node: Node): RestResponse {
  const patterns = requestedFields(request, node);
  if (patterns.length === 0) throw illegalArgument("specified fields can't be null or empty");
  const includesUnmapped = request.boolean('include_unmapped') ?? false;
  const indices = filtered(request, node, requestedIndices(request, node, OPEN_INDICES)).sort((left, right) =>
    left.name < right.name ? -1 : 1,
  );
  checkBlocks(node, indices, 'metadata_read');
  const byIndex = indices.map((index) => capabilitiesOf(index, patterns, request, node));
  const fields = newObject();
  for (const name of new Set(byIndex.flatMap((found) => [...found.keys()]))) {
    const all = byIndex.flatMap((found, position) => {
      const unmapped = { index: indices[position].name, type: 'unmapped', searchable: false, aggregatable: false };
      return found.get(name) ?? (includesUnmapped ? unmapped : []);
    });
    const types = [...new Set(all.map(({ type }) => type))];
    fields[name] = newObject(
      types.map((type) => [
        type,
        summarize(
          all.filter((each) => each.type === type),
          types.length > 1,
          node,
        ),
      ]),
    );
  }
  return {
    body: { indices: node.dialect.get(HAS_INCLUDE_UNMAPPED) ? indices.map(({ name }) => name) : undefined, fields },
  };
}
