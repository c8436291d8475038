import { SEQUENCE_NUMBERS_IN_GETS, TYPELESS_REQUESTS } from '../dialects/traits/documents.js';
import { IGNORED_HAS_DOC_VALUES } from '../dialects/traits/mapping.js';
import { illegalArgument } from '../errors.js';
import { fromShardAction } from '../indices/errors.js';
import { type JsonObject, newObject } from '../json/value.js';
import { NO_SOURCE, type SourceFilter, WHOLE_SOURCE } from '../mapping/source-filter.js';
import { returnedSource } from '../mapping/vectors/source-vectors.js';
import type { Node } from '../node/node.js';
import type { DocumentBlock } from '../store/document-table.js';
import type { Index } from '../store/index.js';
import { ANY_TYPE, type DocumentAddress, getDocument } from './get.js';
import { identityJson } from './identity.js';
import { type Version, versionConflict } from './versioning.js';

/** A get, from a request of its own or as one of a multi-get. */
export interface GetRequest extends DocumentAddress {
  storedFields?: string[];
  source?: SourceFilter;
  version?: Version;
}

/** Asking for stored fields leaves the source out, unless it is asked for too. */
function sourceFilterOf({ source, storedFields }: GetRequest): SourceFilter {
  return source ?? (!storedFields || storedFields.includes('_source') ? WHOLE_SOURCE : NO_SOURCE);
}

function storedFieldsOf(
  node: Node,
  index: Index,
  { documents }: DocumentBlock,
  names: readonly string[],
): JsonObject | undefined {
  const fields = newObject();
  for (const name of names) {
    const field = index.mapping.field(name);
    if (!field && index.mapping.objectAt(name))
      throw fromShardAction(node, 'indices:data/read/get', illegalArgument(`field [${name}] isn't a leaf field`));
    if (field?.name !== name || index.mapping.isMetaField(name)) continue;
    const values = documents[documents.length - 1].fields.get(name)?.stored;
    if (values?.length) fields[name] = values.map((value) => field.formatStored(value));
  }
  return Object.keys(fields).length > 0 ? fields : undefined;
}

/** The meta-fields that come along whenever anything stored is read. */
function metaFieldsOf({ stored, documents }: DocumentBlock): JsonObject {
  const ignored = documents[documents.length - 1].fields.get('_ignored');
  return {
    _routing: stored.routing,
    _parent: stored.parent,
    _ignored: (ignored?.stored ?? ignored?.values)?.map(String),
  };
}

/** The answer to a get, whether or not it has `found` the document. */
export function fetchDocument(node: Node, request: GetRequest): JsonObject {
  const { index, shard, found } = getDocument(node, request);
  const { id, storedFields = [], type = ANY_TYPE } = request;
  if (!found) {
    const isTypeKnown = type !== ANY_TYPE || !node.dialect.get(TYPELESS_REQUESTS);
    return {
      ...identityJson(node, index.name, isTypeKnown ? request.type : index.mapping.typeNames[0], id),
      found: false,
    };
  }
  const { stored } = found;
  if (request.version !== undefined && request.version !== stored.version) {
    const explanation = `current version [${stored.version}] is different than the one provided [${request.version}]`;
    throw versionConflict(node, { index, shard, type: stored.type, id }, explanation);
  }
  const filter = sourceFilterOf(request);
  const hidesIgnored =
    node.dialect.get(IGNORED_HAS_DOC_VALUES) && storedFields.length > 0 && !storedFields.includes('_ignored');
  const isNumbered = node.dialect.get(SEQUENCE_NUMBERS_IN_GETS);
  return {
    ...identityJson(node, index.name, type === ANY_TYPE ? stored.type : type, id),
    _version: stored.version,
    _seq_no: isNumbered ? stored.seqNo : undefined,
    _primary_term: isNumbered ? stored.primaryTerm : undefined,
    ...(filter.fetch || storedFields.length > 0 ? metaFieldsOf(found) : {}),
    ...(hidesIgnored ? { _ignored: undefined } : {}),
    found: true,
    _source: returnedSource(stored.source, filter, index.mapping),
    fields: storedFieldsOf(node, index, found, storedFields),
  };
}
