import { getDocument } from '../../documents/get.js';
import { SEVERAL_TYPES } from '../../dialects/traits/mapping.js';
import {
  DEPRECATES_DOCUMENT_TYPE,
  DEPRECATES_TYPES_IN_QUERIES,
  HAS_TYPED_QUERIES,
  NUMBERS_PERCOLATED_DOCUMENTS,
} from '../../dialects/traits/queries.js';
import { EngineError, illegalArgument, parsingError, resourceNotFound } from '../../errors.js';
import type { ObjectReader } from '../../json/object-reader.js';
import { stringifyJson } from '../../json/stringify.js';
import { type JsonObject, isObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { type QueryParser, checkExpensive, finishQuery, queryReader, queryShardError } from './definition.js';
import { fieldOf } from './fields/lookup.js';
import { PercolateQuery } from './percolation/percolate-query.js';
import { scratchShard } from './percolation/scratch-shard.js';
import { readDocumentType } from './referenced-document.js';

function fetchDocument(reader: ObjectReader, node: Node): JsonObject {
  const type = readDocumentType(
    reader,
    node,
    'Types are deprecated in [percolate] queries. The [type] of the indexed document should no longer be specified.',
  );
  const [index, id, routing] = ['index', 'id', 'routing'].map((key) => reader.string(key));
  const version = reader.integer('version');
  // There is one copy of each shard to prefer.
  reader.string('preference');
  if (id === undefined) throw illegalArgument('[percolate] query malformed, nothing to percolate');
  if (index === undefined) throw illegalArgument('[index] is a required argument');
  const stored = getDocument(node, { index, type, id, routing }).found?.stored;
  const address = `[${index}/${type ?? '_doc'}/${id}]`;
  if (!stored) throw resourceNotFound(`indexed document ${address} couldn't be found`);
  if (version !== undefined && version !== stored.version) {
    throw new EngineError(
      409,
      'version_conflict_engine_exception',
      `[${id}]: version conflict, current version [${stored.version}] is different than the one provided [${version}]`,
    );
  }
  if (!stored.source) throw illegalArgument(`indexed document ${address} source disabled`);
  return stored.source;
}

function readDocuments(reader: ObjectReader, node: Node): JsonObject[] {
  const [one, several] = [
    reader.object('document'),
    node.dialect.get(NUMBERS_PERCOLATED_DOCUMENTS) ? reader.list('documents') : undefined,
  ];
  if (one && several) throw illegalArgument('[percolate] Either specified [document] or [documents], not both');
  if (several && !several.every(isObject))
    throw parsingError('[percolate] query does not support [documents] that are not objects');
  return one ? [one] : several?.length ? several : [fetchDocument(reader, node)];
}

function readTargetType(reader: ObjectReader, { dialect }: Node): string | undefined {
  const type = dialect.get(HAS_TYPED_QUERIES) ? reader.string('document_type') : undefined;
  if (type === undefined && dialect.get(SEVERAL_TYPES))
    throw illegalArgument('[percolate] query is missing required [document_type] parameter');
  return type;
}

export const percolate: QueryParser = (body, context) => {
  const { node } = context;
  const reader = queryReader(body, 'percolate');
  const fieldName = reader.string('field');
  if (fieldName === undefined) throw illegalArgument('[field] is a required argument');
  const [name, type, sources] = [
    (node.dialect.get(NUMBERS_PERCOLATED_DOCUMENTS) ? reader.string('name') : undefined) ?? fieldName,
    readTargetType(reader, node),
    readDocuments(reader, node),
  ];
  if (type !== undefined && node.dialect.get(DEPRECATES_DOCUMENT_TYPE)) {
    node.deprecate(
      node.dialect.get(DEPRECATES_TYPES_IN_QUERIES)
        ? '[types removal] Types are deprecated in [percolate] queries. The [document_type] should no longer be specified.'
        : '[document_type] parameter has been deprecated because types have been deprecated',
    );
  }
  return finishQuery(reader, context, ({ shard, percolations }) => {
    checkExpensive(shard, '[percolate] queries');
    const field = fieldOf(shard, fieldName);
    if (!field) throw queryShardError(shard, `field [${fieldName}] does not exist`);
    if (field.type !== 'percolator')
      throw queryShardError(
        shard,
        `expected field [${fieldName}] to be of type [percolator], but is of type [${field.type}]`,
      );
    const scratch = scratchShard(shard, type ?? shard.index.mapping.typeNames[0], sources);
    const query = new PercolateQuery(shard, field.name, scratch, stringifyJson(sources));
    const slotsOf = (doc: number): number[] =>
      node.dialect.get(NUMBERS_PERCOLATED_DOCUMENTS) ? query.slotsOf(doc) : [];
    percolations.push({ name, sources, ...scratch, storedQuery: (doc) => query.storedQuery(doc), slotsOf });
    return query;
  });
};
