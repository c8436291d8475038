import type { Analyzer, Token } from '../../../analysis/analyzer.js';
import {
  INTERVALS_KEEP_REPEATS_APART,
  INTERVALS_TAKE_MAX_EXPANSIONS,
  INTERVALS_TAKE_MODE,
  INTERVAL_RULES,
  ORDERED_INTERVALS_GO_STALE,
} from '../../../dialects/traits/queries.js';
import { EngineError, illegalArgument, parsingError, unsupported } from '../../../errors.js';
import { mapItems, moveTo, moveToEnd } from '../../../json/cursor.js';
import { deprecateField } from '../../../node/deprecated-field.js';
import { ObjectReader } from '../../../json/object-reader.js';
import { type Json, entriesOf, isObject, isScalar } from '../../../json/value.js';
import type { FieldType } from '../../../mapping/field-type.js';
import type { Node } from '../../../node/node.js';
import { parseRegexpFlags } from '../../../regex/lucene/flags.js';
import { declaredReader } from '../../../rest/declared-reader.js';
import type { ShardContext } from '../../../store/shard-context.js';
import { fieldOf } from '../fields/lookup.js';
import { fuzzyPattern } from '../lucene/fuzzy-pattern.js';
import { type TermPattern, expandPattern } from '../lucene/multi-term-query.js';
import { prefixPattern, regexpPattern, wildcardPattern } from '../lucene/term-patterns.js';
import { parseFuzziness } from '../options/fuzziness.js';
import { placesOf, segmentsOf } from '../text/token-graph.js';
import { parseIntervalFilter } from './filters.js';
import {
  type IntervalSource,
  NO_INTERVALS,
  anyOf,
  extended,
  ordered,
  repeated,
  termSource,
  unordered,
  withMaxGaps,
} from './sources.js';

const MAX_EXPANSIONS = 128;

export interface RuleScope {
  shard: ShardContext;
  field: FieldType;
}

export type RuleBinder = (scope: RuleScope) => IntervalSource;

type Rule = (reader: ObjectReader, node: Node) => RuleBinder;

function required(reader: ObjectReader, key: string): string {
  const value = reader.text(key);
  if (value === undefined) reader.refuseAtEnd(illegalArgument(`Required [${key}]`));
  return value ?? '';
}

export function requireIntervals(field: FieldType): FieldType {
  if (field.kind !== 'text')
    throw illegalArgument(
      `Can only use interval queries on text fields - not on [${field.name}] which is of type [${field.type}]`,
    );
  if (!field.hasPositions)
    throw illegalArgument(`Cannot create intervals over field [${field.name}] with no positions indexed`);
  return field;
}

/** Reads `use_field` and `analyzer`, which every rule with a text has. */
function readTarget(reader: ObjectReader): (scope: RuleScope) => { field: string; analyzer: Analyzer } {
  const [otherField, analyzerName] = [reader.string('use_field'), reader.string('analyzer')];
  return ({ shard, field: own }) => {
    const field = otherField === undefined ? own : fieldOf(shard, otherField);
    if (!field) throw illegalArgument(`Unknown field [${otherField}]`);
    const { analysis } = shard.index;
    const analyzer =
      (analyzerName === undefined ? undefined : analysis.analyzer(analyzerName)) ??
      requireIntervals(field).searchAnalyzer;
    return { field: field.name, analyzer: analyzer ?? analysis.defaultSearchAnalyzer };
  };
}

/** A rule that is given twice needs two intervals. In an ordered list that concerns only neighbours. */
function withRepeatsJoined(sources: readonly IntervalSource[], isOrdered: boolean): IntervalSource[] {
  const groups: IntervalSource[][] = [];
  for (const source of sources) {
    const group = groups.slice(isOrdered ? -1 : 0).find(([{ text }]) => text === source.text);
    if (group) group.push(source);
    else groups.push([source]);
  }
  return groups.map((group) => repeated(group[0], group.length));
}

/** Reads how the parts of a rule must lie to each other. */
function readArrangement(reader: ObjectReader, node: Node): (sources: readonly IntervalSource[]) => IntervalSource {
  const mode = node.dialect.get(INTERVALS_TAKE_MODE) ? reader.string('mode')?.toLowerCase() : undefined;
  if (mode !== undefined && !['ordered', 'unordered', 'unordered_no_overlap'].includes(mode))
    throw illegalArgument(`no mode can be parsed from ${mode}`);
  const isOrdered = reader.boolean('ordered') ?? mode === 'ordered';
  if (reader.has('ordered') && node.dialect.get(INTERVALS_TAKE_MODE)) {
    const notice = 'Deprecated field [ordered] used, this field is unused and will be removed entirely';
    deprecateField(node, notice, reader);
  }
  const maxGaps = reader.integer('max_gaps') ?? -1;
  return (sources) => {
    if (sources.length < 2) return sources[0] ?? NO_INTERVALS;
    if (mode === 'unordered_no_overlap')
      return withMaxGaps(
        sources.reduce((left, right) => anyOf([ordered([left, right]), ordered([right, left])])),
        maxGaps,
      );
    const parts = node.dialect.get(INTERVALS_KEEP_REPEATS_APART) ? withRepeatsJoined(sources, isOrdered) : sources;
    return withMaxGaps(
      isOrdered ? ordered(parts, node.dialect.get(ORDERED_INTERVALS_GO_STALE)) : unordered(parts),
      maxGaps,
    );
  };
}

/** The sources of a run of tokens. One that follows removed words takes in their positions. */
function tokenSources(field: string, tokens: readonly Token[]): IntervalSource[] {
  return placesOf(tokens).map(({ offset, terms }, index, places) =>
    extended(anyOf(terms.map((term) => termSource(field, term))), offset - (places[index - 1]?.offset ?? -1) - 1, 0),
  );
}

const match: Rule = (reader, node) => {
  const [text, target, arrange] = [required(reader, 'query'), readTarget(reader), readArrangement(reader, node)];
  return (scope) => {
    const { field, analyzer } = target(scope);
    const { tokens } = analyzer.analyze(text);
    if (tokens.length === 1) return termSource(field, tokens[0].term);
    if (tokens.every(({ positionLength }) => positionLength === 1)) return arrange(tokenSources(field, tokens));
    return arrange(
      segmentsOf(tokens).map(({ paths }) =>
        anyOf(paths.map((path) => withMaxGaps(ordered(tokenSources(field, path)), 0))),
      ),
    );
  };
};

function subRules(reader: ObjectReader, node: Node): RuleBinder[] {
  if (!reader.has('intervals')) reader.refuseAtEnd(illegalArgument('Required [intervals]'));
  const parse = (rules: Json): RuleBinder[] =>
    mapItems(Array.isArray(rules) ? rules : [rules], (json) => parseRule(json, node));
  return reader.parsed('intervals', parse, (rules) => !isScalar(rules)) ?? [];
}

const anyOfRule: Rule = (reader, node) => {
  const rules = subRules(reader, node);
  return (scope) => anyOf(rules.map((bind) => bind(scope)));
};

const allOfRule: Rule = (reader, node) => {
  const [rules, arrange] = [subRules(reader, node), readArrangement(reader, node)];
  return (scope) => arrange(rules.map((bind) => bind(scope)));
};

function patternRule(
  key: string,
  read: (reader: ObjectReader, node: Node) => (field: string, text: string) => TermPattern,
): Rule {
  return (reader, node) => {
    const [text, target, patternOf] = [required(reader, key), readTarget(reader), read(reader, node)];
    const limit =
      (node.dialect.get(INTERVALS_TAKE_MAX_EXPANSIONS) && reader.integer('max_expansions')) || MAX_EXPANSIONS;
    return (scope) => {
      const { field, analyzer } = target(scope);
      const pattern = patternOf(field, analyzer.normalize(text));
      const terms = expandPattern(scope.shard, pattern);
      const hasIndexedPrefixes = key === 'prefix' && scope.shard.index.mapping.field(`${field}._index_prefix`);
      if (terms.length > limit && !hasIndexedPrefixes) {
        throw new EngineError(
          500,
          'illegal_state_exception',
          `Automaton [${pattern.text}] expanded to too many terms (limit ${limit})`,
        );
      }
      return {
        ...anyOf(terms.map((term) => termSource(field, term))),
        text: `MultiTerm(${key === 'prefix' ? pattern.prefix : pattern.text})`,
        minExtent: 1,
        alternatives: undefined,
      };
    };
  };
}

const RULES: Record<string, Rule> = {
  match,
  any_of: anyOfRule,
  all_of: allOfRule,
  prefix: patternRule('prefix', () => prefixPattern),
  wildcard: patternRule('pattern', () => wildcardPattern),
  regexp: patternRule('pattern', (reader) => {
    const options = {
      flags: parseRegexpFlags(reader.string('flags') ?? ''),
      caseInsensitive: reader.boolean('case_insensitive'),
      shorthandClasses: true,
    };
    return (field, text) => regexpPattern(field, text, options);
  }),
  range() {
    throw unsupported('the [range] rule of an [intervals] query');
  },
  fuzzy: patternRule('term', (reader, node) => {
    const fuzziness = parseFuzziness(reader.string('fuzziness') ?? 'AUTO');
    const options = {
      prefixLength: reader.integer('prefix_length') ?? 0,
      transpositions: reader.boolean('transpositions') ?? true,
    };
    return (field, text) => fuzzyPattern(node, field, text, { ...options, maxEdits: fuzziness(text) });
  }),
};

export function parseRule(json: Json, node: Node): RuleBinder {
  const [first, second] = isObject(json) ? entriesOf(json) : [];
  moveToEnd(json);
  if (!first) throw parsingError('Missing intervals from interval query definition');
  if (second) throw parsingError(`Only one interval rule can be specified, found [${first[0]}] and [${second[0]}]`);
  const [name, body] = first;
  const known = node.dialect.get(INTERVAL_RULES);
  moveTo(json, name, 'key');
  if (!known.includes(name))
    throw parsingError(
      `Unknown interval type [${name}], expecting one of [${known.filter((rule) => rule !== 'fuzzy').join(', ')}]`,
    );
  moveTo(json, name);
  const reader = declaredReader(body, name, node);
  const filterJson = ['match', 'any_of', 'all_of'].includes(name) ? reader.object('filter') : undefined;
  const filter = filterJson && parseIntervalFilter(filterJson, node, (inner) => parseRule(inner, node));
  const bind = RULES[name](reader, node);
  reader.finish();
  return filter ? (scope) => filter(bind(scope), scope) : bind;
}
