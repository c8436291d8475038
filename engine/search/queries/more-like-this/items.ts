import { ACCEPTS_UNDERSCORED_ROUTING, HAS_LEGACY_SYNTAX } from '../../../dialects/traits/queries.js';
import { getDocument } from '../../../documents/get.js';
import { asEngineError, illegalArgument, parseError } from '../../../errors.js';
import { ObjectReader } from '../../../json/object-reader.js';
import { type Json, type JsonObject, isObject, isScalar } from '../../../json/value.js';
import type { Node } from '../../../node/node.js';
import { indicesOn } from '../../../store/node-indices.js';
import type { IndexedDocument } from '../../../store/reader.js';
import type { ShardContext } from '../../../store/shard-context.js';
import { warnOfRenamedKey } from '../definition.js';
import { readDocumentType } from '../referenced-document.js';

/** A document to be like or unlike: one of an index, or one that the request brings along. */
export interface Item {
  index?: string;
  type?: string;
  id?: string;
  routing?: string;
  doc?: JsonObject;
  fields?: string[];
}

export interface Examples {
  texts: string[];
  items: Item[];
}

function parseItem(json: Json, node: Node): Item {
  if (!isObject(json)) throw illegalArgument("Content of 'like' parameter should either be a string or an object");
  const reader = new ObjectReader(json, 'more_like_this', {
    unknownKey: (key) => parseError(`failed to parse More Like This item. unknown field [${key}]`),
  });
  const type = readDocumentType(
    reader,
    node,
    'Types are deprecated in [more_like_this] queries. The type should no longer be specified in the [like] and [unlike] sections.',
    '_type',
  );
  const isUnderscored = reader.has('_routing') && node.dialect.get(ACCEPTS_UNDERSCORED_ROUTING);
  if (isUnderscored && !node.dialect.get(HAS_LEGACY_SYNTAX)) warnOfRenamedKey(node, '_routing', 'routing');
  const routing = reader.string(isUnderscored ? '_routing' : 'routing');
  const item = {
    type,
    routing,
    index: reader.string('_index'),
    id: reader.string('_id'),
    doc: reader.object('doc'),
    fields: reader.strings('fields'),
  };
  reader.rejectUnsupported('per_field_analyzer', 'version', 'version_type');
  reader.finish();
  if (item.id !== undefined && item.doc)
    throw parseError('failed to parse More Like This item. either [id] or [doc] can be specified, but not both!');
  if (item.id === undefined && !item.doc)
    throw parseError('failed to parse More Like This item. neither [id] nor [doc] is specified!');
  return item;
}

export function parseExamples(given: readonly Json[], node: Node): Examples {
  return {
    texts: given.filter(isScalar).map(String),
    items: given.filter((json) => !isScalar(json)).map((json) => parseItem(json, node)),
  };
}

/** The item as the index has it. One that cannot be had is passed over, unless its routing is missing. */
export function indexedForm({ node, index: own }: ShardContext, item: Item): IndexedDocument | undefined {
  const { index = own.name, type, id, routing, doc } = item;
  try {
    if (id !== undefined) return getDocument(node, { index, type, id, routing }).found?.documents.at(-1);
    const mapping = indicesOn(node).get(index)?.mapping;
    return mapping
      ?.parseDocument({ id: '_like', type: type ?? mapping.typeNames[0] ?? '_doc', routing, source: doc ?? {} })
      .documents.at(-1);
  } catch (caught) {
    if (asEngineError(caught).type === 'routing_missing_exception') throw caught;
    return undefined;
  }
}
