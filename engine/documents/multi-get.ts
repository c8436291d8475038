import { MULTI_GET_REFUSES_UNKNOWN_KEYS } from '../dialects/traits/documents.js';
import { asEngineError, illegalArgument, parseError, parsingError, validationFailed } from '../errors.js';
import { moveTo } from '../json/cursor.js';
import { tokenName } from '../json/object-reader.js';
import { type Json, type JsonObject, entriesOf, isObject, isScalar } from '../json/value.js';
import { parseSourceFilter } from '../mapping/source-filter.js';
import type { Node } from '../node/node.js';
import type { RestRequest } from '../rest/request.js';
import type { RestResponse } from '../rest/route.js';
import { type GetRequest, fetchDocument } from './get-response.js';
import { identityJson, typeInPath, warnOfType } from './identity.js';
import { metadataKey } from './metadata-keys.js';
import { MAX_LISTED_PROBLEMS } from './operations.js';
import { checkPreference, readParams } from './single-get.js';
import { parseLong, parseVersionType } from './versioning.js';

const TYPE_WARNING = 'Specifying types in multi get requests is deprecated.';

function readKey(item: GetRequest, key: string, value: Json, node: Node): void {
  const name = metadataKey(node, key);
  const text = isScalar(value) ? String(value) : undefined;
  if (name === '_source') item.source = parseSourceFilter(value);
  else if (name === 'stored_fields') item.storedFields = [value].flat().filter(isScalar).map(String);
  else if (name === 'fields') throw parsingError('Unsupported field [fields] used, expected [stored_fields] instead');
  else if (text === undefined) return;
  else if (name === '_index') item.index = text;
  else if (name === '_id') item.id = text;
  else if (name === 'routing' || name === 'parent') item[name] = text;
  else if (name === 'version') item.version = parseLong(text);
  else if (name === 'version_type') parseVersionType(text);
  else if (name === '_type') item.type = text;
  else if (node.dialect.get(MULTI_GET_REFUSES_UNKNOWN_KEYS))
    throw parseError(`failed to parse multi get request. unknown field [${key}]`);
  if (name === '_type') warnOfType(node, TYPE_WARNING);
}

function parseItems(body: JsonObject, defaults: GetRequest, node: Node): GetRequest[] {
  return entriesOf(body).flatMap(([key, list]) => {
    moveTo(body, key);
    if (!Array.isArray(list)) {
      throw parsingError(`unexpected token [${tokenName(list)}], expected [FIELD_NAME] or [START_ARRAY]`);
    }
    if (key !== 'docs' && key !== 'ids') {
      throw parsingError(`unknown key [${key}] for a START_ARRAY, expected [docs] or [ids]`);
    }
    return list.map((entry) => {
      if (key === 'ids') {
        if (!isScalar(entry)) throw illegalArgument('ids array element should only contain ids');
        return { ...defaults, id: String(entry) };
      }
      if (!isObject(entry)) throw illegalArgument('docs array element should include an object');
      const item = { ...defaults };
      for (const [name, value] of entriesOf(entry)) readKey(item, name, value, node);
      return item;
    });
  });
}

function validate(items: GetRequest[]): void {
  if (items.length === 0) throw validationFailed('no documents to get');
  const problems = items.flatMap((item, at) =>
    (['index', 'id'] as const).filter((part) => !item[part]).map((part) => `${part} is missing for doc ${at}`),
  );
  if (problems.length > 0) throw validationFailed(...problems.slice(0, MAX_LISTED_PROBLEMS));
}

function fetchItem(node: Node, item: GetRequest, preference: string | undefined): JsonObject {
  try {
    checkPreference(node, preference);
    return fetchDocument(node, item);
  } catch (thrown) {
    const { error } = asEngineError(thrown).toResponseBody();
    return { ...identityJson(node, item.index, item.type, item.id), error };
  }
}

export function handleMultiGet(request: RestRequest, node: Node): RestResponse {
  const type = typeInPath(request, node, TYPE_WARNING);
  const defaults = { ...readParams(request, node), index: request.string('index') ?? '', type, id: '' };
  const preference = request.string('preference');
  if (!request.hasBody) throw parseError('request body or source parameter is required');
  const items = parseItems(request.body(), defaults, node);
  validate(items);
  return { body: { docs: items.map((item) => fetchItem(node, item, preference)) } };
}
