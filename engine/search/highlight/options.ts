import { HIGHLIGHT_TAKES_MAX_ANALYZER_OFFSET } from '../../dialects/traits/opensearch.js';
import {
  FORCE_SOURCE_OPTION,
  HIGHLIGHT_FIELDS_TAKE_ENCODER,
  HIGHLIGHT_TAKES_MAX_ANALYZED_OFFSET,
  UNSUPPORTED_HIGHLIGHT_KEYS,
} from '../../dialects/traits/search.js';
import { contentParseError, parsingError, unsupported } from '../../errors.js';
import { moveTo, moveToNext } from '../../json/cursor.js';
import type { ObjectReader } from '../../json/object-reader.js';
import { type Json, type JsonObject, entriesOf, isObject, isScalar } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { declaredReader } from '../../rest/declared-reader.js';
import { noEnumConstant } from '../errors.js';
import { parseQuery } from '../queries/parse.js';
import type { ParsedQuery } from '../query.js';

export interface HighlightOptions {
  type?: string;
  preTags: readonly string[];
  postTags: readonly string[];
  encodesHtml: boolean;
  scoreOrdered: boolean;
  fragmentSize: number;
  /** Zero asks for whole values. */
  fragmentCount: number;
  noMatchSize: number;
  requireFieldMatch: boolean;
  forceSource: boolean;
  query?: ParsedQuery;
  fragmenter?: string;
  boundaryScanner?: string;
  boundaryChars: string;
  boundaryMaxScan: number;
  phraseLimit: number;
  fragmentOffset?: number;
  /** Tokens that start after it are not marked. */
  maxAnalyzedOffset?: number;
  matchedFields?: readonly string[];
}

/** The fields to highlight, as names or patterns, each with the request's options under its own. */
export type HighlightRequest = readonly { pattern: string; options: HighlightOptions }[];

const DEFAULTS: HighlightOptions = {
  preTags: ['<em>'],
  postTags: ['</em>'],
  encodesHtml: false,
  scoreOrdered: false,
  fragmentSize: 100,
  fragmentCount: 5,
  noMatchSize: 0,
  requireFieldMatch: true,
  forceSource: false,
  boundaryChars: '.,!? \t\n',
  boundaryMaxScan: 20,
  phraseLimit: 256,
};

const STYLED_TAGS = Array.from({ length: 10 }, (_unused, at) => `<em class="hlt${at + 1}">`);

function readBoundaryScanner(reader: ObjectReader): string | undefined {
  // Java breaks text alike in every locale but Thai, for which it has a dictionary.
  if (/^th\b/i.test(reader.text('boundary_scanner_locale') ?? '')) throw unsupported('Thai word boundaries');
  return reader.named('boundary_scanner', (name) => {
    if (/^(chars|word|sentence)$/i.test(name)) return name.toLowerCase();
    throw noEnumConstant('search.fetch.subphase.highlight.HighlightBuilder.BoundaryScannerType', name);
  });
}

function readForceSource(reader: ObjectReader, node: Node): boolean | undefined {
  const standing = node.dialect.get(FORCE_SOURCE_OPTION);
  const value = standing === 'removed' ? undefined : reader.boolean('force_source');
  if (standing === 'works' || value === undefined) return value;
  node.deprecate(
    `[${reader.owner}] Deprecated field [force_source] used, this field is unused and will be removed entirely`,
  );
  return undefined;
}

function readMaxAnalyzedOffset(reader: ObjectReader, node: Node): number | undefined {
  if (node.dialect.get(HIGHLIGHT_TAKES_MAX_ANALYZER_OFFSET)) return reader.integer('max_analyzer_offset');
  const offset = node.dialect.get(HIGHLIGHT_TAKES_MAX_ANALYZED_OFFSET)
    ? reader.integer('max_analyzed_offset')
    : undefined;
  if (offset === 0 || (offset ?? 0) < -1)
    reader.fail('max_analyzed_offset', '[max_analyzed_offset] must be a positive integer');
  return offset === -1 ? undefined : offset;
}

function readStyle(reader: ObjectReader, inherited: HighlightOptions): HighlightOptions {
  const [schema, encoder] = [reader.text('tags_schema'), reader.text('encoder')];
  if (schema !== undefined && schema !== 'default' && schema !== 'styled')
    reader.fail('tags_schema', `Unknown tag schema [${schema}]`);
  const tags =
    schema === undefined
      ? {}
      : { preTags: schema === 'styled' ? STYLED_TAGS : DEFAULTS.preTags, postTags: DEFAULTS.postTags };
  return { ...inherited, ...tags, encodesHtml: encoder === undefined ? inherited.encodesHtml : encoder === 'html' };
}

/** The options that may stand both at the top and under a field. */
function readOptions(reader: ObjectReader, inherited: HighlightOptions, node: Node): HighlightOptions {
  const preTags = reader.strings('pre_tags');
  const postTags = reader.strings('post_tags');
  if (preTags && !postTags && !reader.has('tags_schema'))
    reader.refuseAtEnd(parsingError('pre_tags are set but post_tags are not set'));
  if (preTags?.length === 0 || postTags?.length === 0) throw unsupported('an empty list of highlighting tags');
  const order = reader.text('order');
  const query = reader.parsedObject('highlight_query', (json) => parseQuery(json, node));
  // The server reads these two, and none of its own highlighters uses them.
  reader.boolean('highlight_filter');
  reader.object('options');
  reader.rejectUnsupported(...node.dialect.get(UNSUPPORTED_HIGHLIGHT_KEYS));
  return {
    ...inherited,
    type: reader.text('type') ?? inherited.type,
    preTags: preTags ?? inherited.preTags,
    postTags: postTags ?? inherited.postTags,
    scoreOrdered: order === undefined ? inherited.scoreOrdered : order.toLowerCase() === 'score',
    fragmentSize: reader.integer('fragment_size') ?? inherited.fragmentSize,
    fragmentCount: reader.integer('number_of_fragments') ?? inherited.fragmentCount,
    noMatchSize: reader.integer('no_match_size') ?? inherited.noMatchSize,
    requireFieldMatch: reader.boolean('require_field_match') ?? inherited.requireFieldMatch,
    forceSource: readForceSource(reader, node) ?? inherited.forceSource,
    maxAnalyzedOffset: readMaxAnalyzedOffset(reader, node) ?? inherited.maxAnalyzedOffset,
    query: query ?? inherited.query,
    fragmenter: reader.text('fragmenter') ?? inherited.fragmenter,
    boundaryScanner: readBoundaryScanner(reader) ?? inherited.boundaryScanner,
    boundaryChars: reader.text('boundary_chars') ?? inherited.boundaryChars,
    boundaryMaxScan: reader.integer('boundary_max_scan') ?? inherited.boundaryMaxScan,
    phraseLimit: reader.integer('phrase_limit') ?? inherited.phraseLimit,
  };
}

/** An object of fields, or to keep their order a list of objects with one field each. */
function fieldEntries(fields: Json): [string, Json, JsonObject][] {
  const holders = Array.isArray(fields) ? fields : [fields];
  return holders.flatMap((holder, at) => {
    if (isObject(holder) && (holder === fields || entriesOf(holder).length === 1))
      return entriesOf(holder).map(([pattern, body]): [string, Json, JsonObject] => [pattern, body, holder]);
    moveTo(holders, at);
    if (isObject(holder)) moveToNext(holder);
    throw contentParseError(
      '[fields] can be a single object with any number of fields or an array where each entry is an object with a single field',
    );
  });
}

function parseField(body: Json, shared: HighlightOptions, node: Node): HighlightOptions {
  const own = declaredReader(body, 'highlight_field', node);
  const options = {
    ...readOptions(own, node.dialect.get(HIGHLIGHT_FIELDS_TAKE_ENCODER) ? readStyle(own, shared) : shared, node),
    fragmentOffset: own.integer('fragment_offset'),
    matchedFields: own.strings('matched_fields'),
  };
  own.finish();
  return options;
}

export function parseHighlight(json: JsonObject, node: Node): HighlightRequest {
  const reader = declaredReader(json, 'highlight', node);
  const shared = readOptions(reader, readStyle(reader, DEFAULTS), node);
  const parseFields = (fields: Json): HighlightRequest =>
    fieldEntries(fields).map(([pattern, body, holder]) => {
      const options = declaredReader(holder, 'fields', node).parsed(pattern, () => parseField(body, shared, node));
      return { pattern, options: options ?? shared };
    });
  const fields = reader.parsed('fields', parseFields, (value) => !isScalar(value));
  reader.finish();
  return fields ?? [];
}
