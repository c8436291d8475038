import { FORMATTED_FIELD_OWNER } from '../../dialects/traits/errors.js';
import {
  DOCVALUE_DEFAULT,
  FIELDDATA_FIELDS_OPTION,
  FIELDS_OPTION,
  FIELDS_TAKE_UNMAPPED,
  SEQ_NO_OPTION,
} from '../../dialects/traits/search.js';
import { illegalArgument, parsingError } from '../../errors.js';
import { mapItems, mapMembers } from '../../json/cursor.js';
import { ObjectReader, tokenName } from '../../json/object-reader.js';
import { type Json, type JsonObject, isNumber, isObject, isScalar } from '../../json/value.js';
import { type SourceFilter, parseSourceFilter } from '../../mapping/source-filter.js';
import type { Node } from '../../node/node.js';
import { DeclaredReader, declaredReader, notAnObject } from '../../rest/declared-reader.js';
import { isScript } from '../../scripting/script-spec.js';
import { type Script, parseScript } from '../../scripting/script.js';
import { unknownKey } from '../errors.js';
import { type HighlightRequest, parseHighlight } from '../highlight/options.js';
import { warnOfRenamedKey } from '../queries/definition.js';
import { parseSort } from '../sort/parse.js';
import type { SortClause } from '../sort/sort-key.js';

export interface FormattedField {
  pattern: string;
  format?: string;
  includesUnmapped?: boolean;
}

export interface ScriptField {
  name: string;
  script: Script;
  ignoreFailure: boolean;
}

/** Which hits to give and what to show of each: the options that a search, `top_hits` and `inner_hits` share. */
export interface HitOptions {
  from?: number;
  size?: number;
  sort: SortClause[];
  trackScores?: boolean;
  explain?: boolean;
  version?: boolean;
  seqNoPrimaryTerm?: boolean;
  source?: SourceFilter;
  /** `none` drops even the identity of a hit. */
  storedFields?: readonly string[] | 'none';
  docValueFields: FormattedField[];
  /** The `fields` option, whose values come from `_source`. */
  sourceFields?: FormattedField[];
  scriptFields?: ScriptField[];
  /** `matched_queries` has the score of each. */
  scoresNamedQueries?: boolean;
  highlight?: HighlightRequest;
}

export function storedFieldsOf(names: readonly string[]): HitOptions['storedFields'] {
  if (!names.includes('_none_')) return names;
  if (names.length > 1) throw illegalArgument('cannot combine _none_ with other fields');
  return 'none';
}

function parseFormattedField(json: Json, node: Node): FormattedField {
  if (isScalar(json)) return { pattern: String(json) };
  const reader = declaredReader(json, node.dialect.get(FORMATTED_FIELD_OWNER), node);
  const pattern = reader.text('field') ?? '';
  const format = reader.isNull('format') ? undefined : reader.text('format');
  const includesUnmapped = node.dialect.get(FIELDS_TAKE_UNMAPPED) ? reader.boolean('include_unmapped') : undefined;
  reader.require('field');
  reader.finish();
  return { pattern, format, includesUnmapped };
}

function parseScriptFields(json: JsonObject, node: Node): ScriptField[] {
  return mapMembers(json, (name, definition) => {
    if (!isObject(definition))
      throw parsingError(`Expected [START_OBJECT] in [${name}] but found [${tokenName(definition)}]`);
    const reader = new ObjectReader(definition, name, {
      unknownKey: (key) => unknownKey(key, definition[key] ?? null),
    });
    const script = reader.raw('script');
    if (Array.isArray(script)) throw unknownKey('script', script);
    if (script != null && !isScript(script)) throw notAnObject(node, 'script', json);
    const parsed = script === undefined ? undefined : parseScript(script, node);
    const ignoreFailure = reader.boolean('ignore_failure') ?? false;
    reader.finish();
    if (!parsed) throw illegalArgument(`the script field [${name}] has no script`);
    return { name, script: parsed, ignoreFailure };
  });
}

function readStoredFields(reader: ObjectReader): string[] | undefined {
  const given = reader.raw('stored_fields');
  if (given === undefined || typeof given === 'string' || Array.isArray(given)) return reader.strings('stored_fields');
  throw parsingError(`Expected [VALUE_STRING] or [START_ARRAY] in [stored_fields] but found [${tokenName(given)}]`);
}

function readDocValueFields(reader: ObjectReader, node: Node): FormattedField[] {
  const isRenamed = reader.has('fielddata_fields') && node.dialect.get(FIELDDATA_FIELDS_OPTION);
  if (isRenamed) warnOfRenamedKey(node, 'fielddata_fields', 'docvalue_fields');
  const items = reader.list(isRenamed ? 'fielddata_fields' : 'docvalue_fields') ?? [];
  const object = items.find(isObject);
  if (object && ['raw', 'script'].includes(node.dialect.get(DOCVALUE_DEFAULT)))
    throw parsingError('Expected [VALUE_STRING] in [docvalue_fields] but found [START_OBJECT]');
  return mapItems(items, (item) => parseFormattedField(item, node));
}

export function readHitOptions(reader: ObjectReader, node: Node): HitOptions {
  const isDeclared = reader instanceof DeclaredReader;
  const storedFields = readStoredFields(reader);
  return {
    from: reader.integer('from'),
    size: reader.integer('size'),
    sort:
      reader.parsed(
        'sort',
        (sort) => parseSort(isScalar(sort) ? String(sort) : sort, node),
        (sort) => !isDeclared || !isScalar(sort),
      ) ?? [],
    trackScores: reader.boolean('track_scores'),
    explain: reader.boolean('explain'),
    version: reader.boolean('version'),
    seqNoPrimaryTerm: node.dialect.get(SEQ_NO_OPTION) ? reader.boolean('seq_no_primary_term') : undefined,
    source: reader.parsed(
      '_source',
      (source) => parseSourceFilter(source, node),
      (source) => !isDeclared || !isNumber(source),
    ),
    storedFields: storedFields && storedFieldsOf(storedFields),
    docValueFields: readDocValueFields(reader, node),
    sourceFields: node.dialect.get(FIELDS_OPTION)
      ? reader.list('fields')?.map((item) => parseFormattedField(item, node))
      : undefined,
    scriptFields: reader.parsedObject('script_fields', (json) => parseScriptFields(json, node)),
    highlight: reader.parsedObject('highlight', (json) => parseHighlight(json, node)),
  };
}
