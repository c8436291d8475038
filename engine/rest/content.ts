import { JSON_ERRORS_ARE_WRAPPED } from '../dialects/traits/errors.js';
import {
  CONTENT_TYPE_IS_REQUIRED,
  GUESSED_CONTENT_TYPE_IS_DEPRECATED,
  NDJSON_IS_JSON_EVERYWHERE,
} from '../dialects/traits/rest.js';
import { EngineError, illegalArgument, parseError, unsupported } from '../errors.js';
import { stringifyJson } from '../json/stringify.js';
import { JsonSyntaxError } from '../json/syntax-error.js';
import { parseYaml } from '../json/yaml.js';
import type { Node } from '../node/node.js';
import { type Format, essenceOf, formatOfMediaType } from './media-type.js';
import { PlainError } from './plain-errors.js';
import type { Route } from './route.js';

/** The APIs whose body is a series of lines. */
const NDJSON_APIS = ['bulk', 'msearch', 'msearch_template'];
const MEDIA_TYPE = /^[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+$/;

function illegalState(reason: string): EngineError {
  return new EngineError(500, 'illegal_state_exception', reason);
}

function guessFormat(text: string, node: Node, deprecation: string): Format {
  if (node.dialect.get(GUESSED_CONTENT_TYPE_IS_DEPRECATED)) node.deprecate(deprecation);
  return text.startsWith('---') ? 'yaml' : 'json';
}

function formatOfBody(text: string, contentType: string, route: Route, node: Node): Format {
  const essence = essenceOf(contentType);
  if (essence !== '' && !MEDIA_TYPE.test(essence)) {
    const causedBy = illegalArgument(`invalid Content-Type header [${contentType}]`);
    const reason = `java.lang.IllegalArgumentException: ${causedBy.reason}`;
    throw new EngineError(400, 'content_type_header_exception', reason, { causedBy });
  }
  const isNdjson =
    essence === 'application/x-ndjson' &&
    (NDJSON_APIS.includes(route.api) || node.dialect.get(NDJSON_IS_JSON_EVERYWHERE));
  const format = isNdjson ? 'json' : formatOfMediaType(essence);
  if (format) return format;
  if (node.dialect.get(CONTENT_TYPE_IS_REQUIRED)) {
    throw new PlainError(406, `Content-Type header [${contentType}] is not supported`);
  }
  const deprecation =
    'Content type detection for rest requests is deprecated. Specify the content type using the [Content-Type] header.';
  return guessFormat(text, node, deprecation);
}

function formatOfSource(text: string, contentType: string | undefined, node: Node): Format {
  if (contentType !== undefined) {
    const format = formatOfMediaType(contentType);
    if (!format) throw illegalState(`Unknown value for source_content_type [${contentType}]`);
    return format;
  }
  if (node.dialect.get(CONTENT_TYPE_IS_REQUIRED)) {
    throw illegalState('source and source_content_type parameters are required');
  }
  const deprecation =
    'Deprecated use of the [source] parameter without the [source_content_type] parameter. Use the ' +
    '[source_content_type] parameter to specify the content type of the source such as [application/json]';
  return guessFormat(text, node, deprecation);
}

function asJson(text: string, format: Format, route: Route): string {
  if (format === 'json') return text;
  if (format !== 'yaml') throw unsupported(`request bodies in the format [${format}]`);
  if (!NDJSON_APIS.includes(route.api)) return stringifyJson(parseYaml(text));
  throw new PlainError(406, 'Content-Type [YAML] does not support stream parsing. Use JSON or SMILE instead');
}

/** The body of a request, as the JSON text that handlers read. */
export function bodyContent(text: string, contentType: string | undefined, route: Route, node: Node): string {
  return text === '' ? '' : asJson(text, formatOfBody(text, contentType ?? '', route, node), route);
}

/** For clients that cannot send a body with GET, the APIs that read one with GET also take it as `source`. */
export function takeSourceParam(query: Map<string, string>, route: Route, node: Node): string {
  const text = query.get('source');
  if (text === undefined || !route.takesBody || !route.paths.some((path) => /^\S*GET/.test(path))) return '';
  const format = formatOfSource(text, query.get('source_content_type'), node);
  query.delete('source');
  query.delete('source_content_type');
  return asJson(text, format, route);
}

/** The APIs that turn their body into a map before they look at it. */
const MAP_APIS = [
  'indices.create',
  'indices.put_mapping',
  'indices.put_template',
  'ingest.put_pipeline',
  'ingest.simulate',
];

/** Bad syntax, as the API reports it. */
export function asErrorOfApi(error: EngineError, { api }: Route, { dialect }: Node): EngineError {
  if (!(error instanceof JsonSyntaxError) || !MAP_APIS.includes(api) || dialect.get(JSON_ERRORS_ARE_WRAPPED))
    return error;
  return parseError(
    'Failed to parse content to map',
    new JsonSyntaxError(error.complaint, { ...error.problem, origin: 'bytes' }),
  );
}
