import {
  ANALYZE_NORMALIZERS,
  ANALYZE_REFUSES_EXTRA_COMPONENTS,
  ANALYZE_TAKES_URL_PARAMS,
} from '../../dialects/traits/analysis.js';
import { contentParseError, illegalArgument, parseError, validationFailed } from '../../errors.js';
import { ObjectReader, tokenName } from '../../json/object-reader.js';
import { type Json, isObject, newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { Settings } from '../../node/settings.js';
import { declaredReader } from '../../rest/declared-reader.js';
import type { RestRequest } from '../../rest/request.js';

/** A component's name, or its definition in place. */
export type ComponentSpec = string | Settings;

export interface AnalyzeRequest {
  texts: string[];
  analyzer?: string;
  normalizer?: string;
  field?: string;
  tokenizer?: ComponentSpec;
  charFilters: ComponentSpec[];
  filters: ComponentSpec[];
  explain: boolean;
  attributes: string[];
}

const OWNER = 'analyze_request';
/** What old releases took in the URL instead of the body. */
export const URL_PARAMS = ['text', 'analyzer', 'field', 'tokenizer', 'filter', 'char_filter', 'explain', 'attributes'];
const URL_LISTS = ['filter', 'char_filter', 'attributes'];

function wrongType(key: string, value: Json): Error {
  return contentParseError(`[${OWNER}] ${key} doesn't support values of type: ${tokenName(value)}`);
}

function nameOf(reader: ObjectReader, key: string): string | undefined {
  const value = reader.raw(key);
  if (value === undefined || typeof value === 'string') return value;
  throw wrongType(key, value);
}

function specOf(key: string, value: Json): ComponentSpec {
  if (typeof value === 'string') return value;
  if (!isObject(value)) throw wrongType(key, value);
  return Settings.fromJson(value);
}

function specsOf(reader: ObjectReader, key: string): ComponentSpec[] {
  const value = reader.raw(key);
  if (value === undefined) return [];
  if (Array.isArray(value)) return value.map((item) => specOf(key, item));
  if (!isObject(value)) throw wrongType(key, value);
  return [specOf(key, value)];
}

function textsOf(reader: ObjectReader, key: string): string[] {
  const value = reader.raw(key);
  if (value !== undefined && typeof value !== 'string' && !Array.isArray(value)) throw wrongType(key, value);
  return reader.strings(key) ?? [];
}

function bodyWithUrlParams(request: RestRequest, node: Node): Json {
  const fromUrl = URL_PARAMS.filter((name) => request.params.has(name)).map((name): [string, Json | undefined] => {
    node.deprecate(
      `${name} request parameter is deprecated and will be removed in the next major release. Please use the JSON in the request body instead request param`,
    );
    return [name, URL_LISTS.includes(name) ? request.list(name) : request.string(name)];
  });
  if (request.hasBody && !request.bodyText.trimStart().startsWith('{')) {
    node.deprecate(
      ' plain text bodies is deprecated and this feature will be removed in the next major release. Please use the text param in JSON',
    );
    return newObject([['text', request.bodyText], ...fromUrl]);
  }
  return newObject([...fromUrl, ...Object.entries(request.optionalBody() ?? {})]);
}

function validate(parsed: AnalyzeRequest, hasIndex: boolean, node: Node): void {
  const { analyzer, normalizer, field, tokenizer } = parsed;
  const problems: string[] = [];
  if (parsed.texts.length === 0) problems.push('text is missing');
  if (normalizer !== undefined && !hasIndex) problems.push('index is required if normalizer is specified');
  if (normalizer !== undefined && (tokenizer ?? analyzer) !== undefined) {
    problems.push('tokenizer/analyze should be null if normalizer is specified');
  }
  const hasComponents = tokenizer !== undefined || parsed.filters.length + parsed.charFilters.length > 0;
  if (hasComponents && node.dialect.get(ANALYZE_REFUSES_EXTRA_COMPONENTS)) {
    if (analyzer !== undefined) problems.push('cannot define extra components on a named analyzer');
    if (normalizer !== undefined) problems.push('cannot define extra components on a named normalizer');
    if (field !== undefined) problems.push('cannot define extra components on a field-specific analyzer');
  }
  if (problems.length > 0) throw validationFailed(...problems);
}

export function parseAnalyzeRequest(request: RestRequest, node: Node): AnalyzeRequest {
  const body = node.dialect.get(ANALYZE_TAKES_URL_PARAMS) ? bodyWithUrlParams(request, node) : request.optionalBody();
  if (body === undefined) throw parseError('request body or source parameter is required');
  const reader = node.dialect.get(ANALYZE_REFUSES_EXTRA_COMPONENTS)
    ? declaredReader(body, OWNER, node)
    : new ObjectReader(body, OWNER, {
        invalid: contentParseError,
        unknownKey: (key) =>
          illegalArgument(`Unknown parameter [${key}] in request body or parameter is of the wrong type`),
      });
  const given = reader.raw('tokenizer');
  const tokenizer = given === undefined ? undefined : specOf('tokenizer', given);
  const parsed = {
    texts: textsOf(reader, 'text'),
    analyzer: nameOf(reader, 'analyzer'),
    normalizer: node.dialect.get(ANALYZE_NORMALIZERS) ? nameOf(reader, 'normalizer') : undefined,
    field: nameOf(reader, 'field'),
    tokenizer,
    charFilters: specsOf(reader, 'char_filter'),
    filters: specsOf(reader, 'filter'),
    explain: reader.boolean('explain') ?? false,
    attributes: textsOf(reader, 'attributes'),
  };
  reader.finish();
  validate(parsed, request.params.has('index'), node);
  return parsed;
}
