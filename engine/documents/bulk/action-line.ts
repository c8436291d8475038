import {
  BULK_LINES_TAKE_DYNAMIC_TEMPLATES,
  COMPARE_AND_SET,
  REQUIRE_ALIAS,
  STRICT_OP_TYPE,
  TTL_AND_TIMESTAMP,
  TYPES_IN_REQUESTS,
  UNDERSCORED_METADATA,
  UPDATE_FIELDS,
} from '../../dialects/traits/documents.js';
import { TAKES_REQUIRE_DATA_STREAM } from '../../dialects/traits/parameters.js';
import { illegalArgument, unsupported } from '../../errors.js';
import { parseBoolean, tokenName } from '../../json/object-reader.js';
import { type Json, type JsonObject, entriesOf, isObject, isScalar } from '../../json/value.js';
import { type SourceFilter, parseSourceFilter } from '../../mapping/source-filter.js';
import { SINGLE_TYPE } from '../../mapping/type-name.js';
import type { Node } from '../../node/node.js';
import { warnOfType } from '../identity.js';
import { metadataKey } from '../metadata-keys.js';
import type { IndexOperation } from '../operations.js';
import { ANY_VERSION, type Version, parseLong, parseVersionType } from '../versioning.js';

export const BULK_TYPE_WARNING = 'Specifying types in bulk requests is deprecated.';

/** What an action line says, over the defaults of the URL. */
export interface ActionMetadata extends Omit<IndexOperation, 'action' | 'source'> {
  opType?: string;
  retries?: number;
  returnedSource?: SourceFilter;
  returnedFields?: string[];
}

function longOf(value: Json): Version {
  const parsed = parseLong(String(value));
  if (parsed === undefined) throw illegalArgument(`For input string: "${String(value)}"`);
  return parsed;
}

/** Gives `undefined` for a key that the era does not know. */
function readValue(name: string | undefined, value: Json, node: Node): Partial<ActionMetadata> | undefined {
  const text = String(value);
  switch (name) {
    case '_index':
      return { index: text };
    case '_type':
      if (!node.dialect.get(TYPES_IN_REQUESTS)) return undefined;
      warnOfType(node, BULK_TYPE_WARNING);
      return { type: node.dialect.servesOlderClient ? SINGLE_TYPE : text };
    case '_id':
      return { id: text };
    case 'routing':
    case 'parent':
    case 'pipeline':
      return { [name]: text };
    case 'op_type':
      return { opType: text };
    case 'opType':
      if (node.dialect.get(STRICT_OP_TYPE)) return undefined;
      if (node.dialect.get(UNDERSCORED_METADATA) === 'deprecated')
        node.deprecate('Deprecated field [opType] used, expected [op_type] instead');
      return { opType: text };
    case 'version':
      return { version: longOf(value) === ANY_VERSION ? undefined : longOf(value) };
    case 'version_type':
      return { versionType: parseVersionType(text) };
    case 'if_seq_no':
      return node.dialect.get(COMPARE_AND_SET) ? { ifSeqNo: Number(longOf(value)) } : undefined;
    case 'if_primary_term':
      return node.dialect.get(COMPARE_AND_SET) ? { ifPrimaryTerm: Number(longOf(value)) } : undefined;
    case 'retry_on_conflict':
      return { retries: Number(longOf(value)) };
    case 'require_alias':
      return node.dialect.get(REQUIRE_ALIAS) ? { requireAlias: parseBoolean(text) } : undefined;
    case 'require_data_stream':
    case 'list_executed_pipelines':
      if (!node.dialect.get(TAKES_REQUIRE_DATA_STREAM)) return undefined;
      return { [name === 'require_data_stream' ? 'requireDataStream' : 'listsPipelines']: parseBoolean(text) };
    case '_ttl':
    case 'ttl':
    case '_timestamp':
    case 'timestamp':
      if (node.dialect.get(TTL_AND_TIMESTAMP)) throw unsupported(`[${name}] in a bulk request`);
      return undefined;
    default:
      return undefined;
  }
}

export function readActionMetadata(
  json: JsonObject,
  defaults: ActionMetadata,
  line: number,
  node: Node,
): ActionMetadata {
  const metadata = Object.assign({}, defaults);
  for (const [key, value] of entriesOf(json)) {
    if (value === null) continue;
    if (key === 'dynamic_templates' && isObject(value) && node.dialect.get(BULK_LINES_TAKE_DYNAMIC_TEMPLATES)) {
      metadata.dynamicTemplates = value;
    } else if (key === '_source' && !Array.isArray(value)) metadata.returnedSource = parseSourceFilter(value, node);
    else if (key === 'fields' && node.dialect.get(UPDATE_FIELDS))
      metadata.returnedFields = [value].flat().filter(isScalar).map(String);
    else if (isScalar(value)) {
      const read = readValue(metadataKey(node, key), value, node);
      if (!read) throw illegalArgument(`Action/metadata line [${line}] contains an unknown parameter [${key}]`);
      Object.assign(metadata, read);
    } else {
      throw illegalArgument(
        `Malformed action/metadata line [${line}], expected a simple value for field [${key}] but found [${tokenName(value)}]`,
      );
    }
  }
  return metadata;
}
