import { TEXT_FIELD_DATA_ERROR_NAMES_INDEX } from '../../dialects/traits/errors.js';
import { EXPLAINS_TEXT_FIELD_DATA, HAS_INDEX_PHRASES, HAS_INDEX_PREFIXES } from '../../dialects/traits/mapping.js';
import { illegalArgument, unsupported } from '../../errors.js';
import { jsonDouble } from '../../java/numbers.js';
import { type Json, type JsonObject, entriesOf, isObject } from '../../json/value.js';
import { lastName } from '../definitions/definition.js';
import { mapperParsing, rejectLeftovers } from '../errors.js';
import { ANALYZER_PARAMETERS, analyzersOf, checkAnalyzers, indexesPositions } from './analyzers.js';
import { fixedShingles, prefixes } from './derived-analyzers.js';
import {
  BASIC_PARAMETERS,
  NO_DOC_VALUES,
  SIMILARITY,
  differs,
  flag,
  indexOptions,
  norms,
  oneOf,
  readInteger,
  readNumber,
} from './parameters.js';
import { type DerivedField, analysedField } from './text-indexing.js';
import type { FieldSite, Parameters, TypeSpec } from './type-spec.js';

const TERM_VECTORS = [
  'no',
  'yes',
  'with_offsets',
  'with_positions',
  'with_positions_offsets',
  'with_positions_payloads',
  'with_positions_offsets_payloads',
];
const MAX_PREFIX_CHARS = 20;

function termVectorConflict(current: Json | undefined, next: Json | undefined, field: string): string {
  const has = (value: Json | undefined, part: string): boolean =>
    part === '' ? value !== 'no' : String(value).includes(part);
  return ['', '_offsets', '_positions', '_payloads']
    .filter((part) => has(current, part) !== has(next, part))
    .map((part) => differs(`store_term_vector${part}`))
    .join(`, mapper [${field}] `);
}

/** What all analysed types take. */
export const ANALYSED_PARAMETERS: Parameters = {
  ...BASIC_PARAMETERS,
  doc_values: NO_DOC_VALUES,
  term_vector: {
    read: oneOf(
      TERM_VECTORS,
      (value, { name }) => `wrong value for termVector [${value}] for field [${lastName(name)}]`,
    ),
    fallback: 'no',
    conflict: termVectorConflict,
  },
  norms: norms(true),
  similarity: SIMILARITY,
  index_options: indexOptions('positions'),
  ...ANALYZER_PARAMETERS,
};

function settingsOf(value: Json, key: string, known: string[]): JsonObject {
  if (!isObject(value)) throw mapperParsing(`[${key}] must be an object`);
  rejectLeftovers(
    `Mapping definition for [${key}]`,
    entriesOf(value).filter(([name]) => !known.includes(name)),
  );
  return value;
}

function readIndexPrefixes(value: Json): Json {
  const settings = settingsOf(value, 'index_prefixes', ['min_chars', 'max_chars']);
  const [min, max] = [readInteger(settings.min_chars ?? 2), readInteger(settings.max_chars ?? 5)];
  if (min > max) throw illegalArgument(`min_chars [${min}] must be less than max_chars [${max}]`);
  if (min < 1) throw illegalArgument(`min_chars [${min}] must be greater than zero`);
  if (max >= MAX_PREFIX_CHARS) throw illegalArgument(`max_chars [${max}] must be less than ${MAX_PREFIX_CHARS}`);
  return { min_chars: min, max_chars: max };
}

function readFrequencyFilter(value: Json, _site: FieldSite, key: string): Json {
  const { min, max, min_segment_size: size } = settingsOf(value, key, ['min', 'max', 'min_segment_size']);
  const bound = (given: Json | undefined): Json | undefined =>
    given == null ? undefined : jsonDouble(readNumber(given));
  return { min: bound(min), max: bound(max), min_segment_size: size == null ? undefined : readInteger(size) };
}

function readPositionGap(value: Json): number {
  const gap = readInteger(value);
  if (gap < 0) throw mapperParsing(`[positions_increment_gap] must be positive, got ${gap}`);
  return gap;
}

function check(site: FieldSite): void {
  checkAnalyzers(site);
  const { params } = site;
  const field = lastName(site.name);
  const hasPositions = indexesPositions({ index_options: 'positions', ...params });
  if (params.position_increment_gap !== undefined && !hasPositions) {
    throw illegalArgument(`Cannot set position_increment_gap on field [${field}] without positions enabled`);
  }
  for (const key of ['index_prefixes', 'index_phrases']) {
    if (params[key] && params.index === false) throw illegalArgument(`Cannot set ${key} on unindexed field [${field}]`);
  }
  if (params.index_phrases && !hasPositions) {
    throw illegalArgument(`Cannot set index_phrases on field [${field}] if positions are not enabled`);
  }
  if (params.fielddata && params.index === false) {
    throw illegalArgument(`Cannot enable fielddata on a [text] field that is not indexed: [${site.name}]`);
  }
}

function derivedFields({
  index_prefixes: lengths,
  index_phrases: phrases,
  index_options: options,
}: JsonObject): DerivedField[] {
  const derived: DerivedField[] = [];
  if (isObject(lengths)) {
    derived.push({
      suffix: '_index_prefix',
      type: 'prefix',
      indexFilter: prefixes(Number(lengths.min_chars), Number(lengths.max_chars), false),
      params: { norms: false, index_options: options === 'freqs' ? 'docs' : String(options) },
    });
  }
  const pairs = fixedShingles(2, '_');
  if (phrases) derived.push({ suffix: '_index_phrase', type: 'phrase', indexFilter: pairs, searchFilter: pairs });
  return derived;
}

function requireTextFieldData({ name, params, context }: FieldSite): void {
  if (params.fielddata && params.fielddata_frequency_filter) throw unsupported('[fielddata_frequency_filter]');
  if (params.fielddata) return;
  throw illegalArgument(
    context.node.dialect.get(EXPLAINS_TEXT_FIELD_DATA)
      ? (context.node.dialect.get(TEXT_FIELD_DATA_ERROR_NAMES_INDEX)
          ? `Fielddata is disabled on [${name}] in [${context.indexName}]. `
          : '') +
          'Text fields are not optimised for operations that require per-document field data like aggregations and sorting, so these operations are disabled by default. Please use a keyword field instead. ' +
          `Alternatively, set fielddata=true on [${name}] in order to load field data by uninverting the inverted index. Note that this can use significant memory.`
      : `Fielddata is disabled on text fields by default. Set fielddata=true on [${name}] in order to load fielddata in memory by uninverting the inverted index. ` +
          'Note that this can however use significant memory. Alternatively use a keyword field instead.',
  );
}

export const text: TypeSpec = {
  kind: 'text',
  feedsAll: true,
  parameters: {
    ...ANALYSED_PARAMETERS,
    eager_global_ordinals: flag(false),
    position_increment_gap: { read: readPositionGap, fallback: -1, fixedOnceDeclared: true },
    fielddata: flag(false),
    fielddata_frequency_filter: { read: readFrequencyFilter },
    index_prefixes: {
      read: readIndexPrefixes,
      conflict: 'has different [index_prefixes] settings',
      when: HAS_INDEX_PREFIXES,
    },
    index_phrases: flag(false, {
      conflict: differs('index_phrases'),
      when: HAS_INDEX_PHRASES,
      hiddenAmongDefaults: true,
    }),
  },
  check,
  build: (site) =>
    Object.assign(analysedField(site, analyzersOf(site), derivedFields(site.params)), {
      aggregatable: site.params.fielddata === true,
      requireFieldData: () => requireTextFieldData(site),
    }),
};
