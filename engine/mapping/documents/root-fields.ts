import { ELASTIC_DATA_STREAMS } from '../../dialects/traits/data-streams.js';
import { IGNORED_HAS_DOC_VALUES, NAMES_EVERY_FIELD } from '../../dialects/traits/mapping.js';
import { IGNORED_FIELDS_IN_HASH_ORDER } from '../../dialects/traits/opensearch.js';
import { illegalArgument } from '../../errors.js';
import { inHashOrder } from '../../java/hash-order.js';
import { moveToEnd, positionIn } from '../../json/cursor.js';
import type { JsonObject } from '../../json/value.js';
import type { IndexedDocument, IndexedField } from '../../store/reader.js';
import { compareCodePoints } from '../../store/value-order.js';
import { parentPath } from '../definitions/definition.js';
import { mapperParsing } from '../errors.js';
import { filterSource } from '../source-filter.js';
import type { TypeMapping } from '../type-mapping.js';
import type { DocumentScope } from './document-builder.js';
import { documentFailure } from './document-failure.js';

function keywordEntry(...terms: string[]): IndexedField {
  const tokens = terms.map((term, position) => ({ term, position, startOffset: 0, endOffset: term.length }));
  return { tokens, values: terms, stored: terms, omitFrequencies: true };
}

/** What all documents of a type have in common is kept once. */
const constantEntries = new WeakMap<TypeMapping, { index: IndexedField; type: IndexedField }>();
const STANDARD_MODE = keywordEntry('standard');

/** Lists the fields that `exists` cannot find by their doc values or norms, with the objects around them. */
export function addFieldNames(type: TypeMapping, fields: Map<string, IndexedField>): void {
  if (!type.metaParameters('_field_names').enabled) return;
  const listsAll = type.context.node.dialect.get(NAMES_EVERY_FIELD);
  let names: Set<string> | undefined;
  for (const name of fields.keys()) {
    const params = type.fields.get(name)?.params;
    if (!params || (!listsAll && (params.doc_values || (params.norms && fields.get(name)?.tokens)))) continue;
    for (let path = name; path !== ''; path = parentPath(path)) (names ??= new Set()).add(path);
  }
  if (names) fields.set('_field_names', keywordEntry(...[...names].sort(compareCodePoints)));
}

function addParentFields(type: TypeMapping, { identity }: DocumentScope, fields: Map<string, IndexedField>): void {
  fields.set(`_parent#${type.name}`, keywordEntry(identity.id));
  if (type.parentType === undefined) return;
  if (identity.parent === undefined)
    throw mapperParsing('No parent id provided, not within the document, and not externally');
  const entry = keywordEntry(identity.parent);
  fields.set('_parent', entry).set(`_parent#${type.parentType}`, entry);
}

/** Every document of a data stream has one date in the stream's timestamp field. */
function checkTimestamp(type: TypeMapping, fields: Map<string, IndexedField>, source: JsonObject): void {
  const { enabled, timestamp_field: field } = type.metaParameters('_data_stream_timestamp');
  if (!enabled) return;
  const { name } = field as { name: string };
  const count = fields.get(name)?.values?.length ?? 0;
  if (count === 1) return;
  if (type.context.node.dialect.get(ELASTIC_DATA_STREAMS)) {
    const problem = count === 0 ? 'is missing' : 'encountered multiple values';
    moveToEnd(source);
    throw documentFailure(
      illegalArgument(`data stream timestamp field [${name}] ${problem}`),
      positionIn(source),
      type.context.node.dialect,
    );
  }
  throw mapperParsing(
    'failed to parse',
    illegalArgument(`documents must contain a single-valued timestamp field '${name}' of date type`),
  );
}

/** Adds the meta-fields. Nested objects share their root's id. */
export function addRootFields(
  type: TypeMapping,
  scope: DocumentScope,
  documents: IndexedDocument[],
  source: JsonObject,
): void {
  const { id, routing } = scope.identity;
  let constants = constantEntries.get(type);
  if (!constants)
    constantEntries.set(
      type,
      (constants = {
        index: keywordEntry(type.context.indexName),
        type: keywordEntry(type.name),
      }),
    );
  const idEntry = keywordEntry(id);
  for (const { fields } of documents) fields.set('_id', idEntry).set('_index', constants.index);
  const { fields } = documents[documents.length - 1];
  if (type.metaFields.has('_type')) fields.set('_type', constants.type);
  if (type.metaFields.has('_index_mode')) fields.set('_index_mode', STANDARD_MODE);

  checkTimestamp(type, fields, source);
  if (routing !== undefined) fields.set('_routing', keywordEntry(routing));
  if (scope.ignored.size > 0 && type.metaFields.has('_ignored')) {
    const sorted = keywordEntry(...[...scope.ignored].sort(compareCodePoints));
    const isSorted = type.context.node.dialect.get(IGNORED_HAS_DOC_VALUES);
    const names = new Map([...scope.ignored].map((name) => [name, name]));
    const listed = type.context.node.dialect.get(IGNORED_FIELDS_IN_HASH_ORDER) ? inHashOrder(names) : names;
    fields.set('_ignored', isSorted ? sorted : { ...sorted, stored: [...listed.keys()] });
  }
  if (type.metaFields.has('_uid')) fields.set('_uid', keywordEntry(`${type.name}#${id}`));
  if (type.metaFields.has('_parent')) addParentFields(type, scope, fields);
}

/** What `_source` keeps of a document. */
export function keptSource(type: TypeMapping, source: JsonObject): JsonObject | undefined {
  const { includes, excludes } = type.metaParameters('_source') as Record<string, string[]>;
  return filterSource(source, { fetch: type.sourceEnabled, includes, excludes }, type.context.node);
}
