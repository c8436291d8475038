import { limitsTermsAndRegexps, regexpHasShorthandClasses } from '../../../dialects/traits/queries.js';
import { illegalArgument } from '../../../errors.js';
import type { FieldType } from '../../../mapping/field-type.js';
import type { LuceneRegexpOptions } from '../../../regex/lucene/regexp.js';
import type { Query, ShardContext } from '../../query.js';
import { queryShardError } from '../definition.js';
import { BooleanQuery } from '../lucene/boolean-query.js';
import { ConstantScoreQuery } from '../lucene/constant-score-query.js';
import { fuzzyPattern } from '../lucene/fuzzy-pattern.js';
import { MultiTermQuery, type RewriteMethod, parseRewriteMethod } from '../lucene/multi-term-query.js';
import { caselessPattern, prefixPattern, regexpPattern, wildcardPattern } from '../lucene/term-patterns.js';
import { TermQuery } from '../lucene/term-query.js';
import type { FuzzySettings, Fuzziness } from '../options/fuzziness.js';
import { type PrefixField, prefixFieldFor } from './derived-fields.js';
import { holdsStrings, indexLimit, requireIndexed } from './lookup.js';
import { indexNameQuery } from './meta-fields.js';
import { indexedTerm } from './term.js';

export interface PatternOptions {
  rewrite?: string;
  caseInsensitive?: boolean;
}

/** The text of a pattern as the field indexes it. Only fields that hold strings have patterns. */
function patternText(shard: ShardContext, field: FieldType, text: string, kind: string): string {
  if (!holdsStrings(field) || field.name === '_id' || field.name === '_index') {
    const reason = `Can only use ${kind} queries on keyword and text fields - not on [${field.name}] which is of type [${field.type}]`;
    throw kind === 'fuzzy' ? illegalArgument(reason) : queryShardError(shard, reason);
  }
  requireIndexed(shard, field);
  return indexedTerm(field, text);
}

function indexedPrefixQuery(
  shard: ShardContext,
  field: FieldType,
  { name, min }: PrefixField,
  prefix: string,
  method: RewriteMethod,
): Query {
  let query: Query = new TermQuery(shard, name, prefix);
  if (prefix.length < min) {
    const oneLonger = {
      ...prefixPattern(name, prefix),
      luceneName: 'AutomatonQuery',
      accepts: (term: string) => term.startsWith(prefix) && term.length === min,
    };
    query = BooleanQuery.of(shard, 'should', [
      new MultiTermQuery(shard, oneLonger, method),
      new TermQuery(shard, field.name, prefix),
    ]);
  }
  return method.kind.startsWith('constant_score') ? new ConstantScoreQuery(shard, query) : query;
}

export function prefixQuery(shard: ShardContext, field: FieldType, text: string, options: PatternOptions = {}): Query {
  if (field.name === '_index') return indexNameQuery(shard, [`${text}*`]);
  const prefix = patternText(shard, field, text, 'prefix');
  const prefixField = options.caseInsensitive ? undefined : prefixFieldFor(shard, field, prefix);
  if (prefixField) return indexedPrefixQuery(shard, field, prefixField, prefix, parseRewriteMethod(options.rewrite));
  const pattern = options.caseInsensitive
    ? caselessPattern(field.name, prefix, '.*')
    : prefixPattern(field.name, prefix);
  return new MultiTermQuery(shard, pattern, parseRewriteMethod(options.rewrite));
}

export function wildcardQuery(
  shard: ShardContext,
  field: FieldType,
  text: string,
  options: PatternOptions = {},
): Query {
  if (field.name === '_index') return indexNameQuery(shard, [text]);
  const pattern = wildcardPattern(field.name, patternText(shard, field, text, 'wildcard'), options.caseInsensitive);
  return new MultiTermQuery(shard, pattern, parseRewriteMethod(options.rewrite));
}

export function checkRegexpLength(shard: ShardContext, source: string): void {
  const limit = indexLimit(shard, 'index.max_regex_length', 1000);
  if (source.length <= limit || !shard.node.dialect.get(limitsTermsAndRegexps)) return;
  throw illegalArgument(
    `The length of regex [${source.length}] used in the Regexp Query request has exceeded the allowed maximum of [${limit}]. This maximum can be set by changing the [index.max_regex_length] index level setting.`,
  );
}

export function regexpQuery(
  shard: ShardContext,
  field: FieldType,
  source: string,
  options: PatternOptions & LuceneRegexpOptions,
): Query {
  const syntax = { ...options, shorthandClasses: shard.node.dialect.get(regexpHasShorthandClasses) };
  const pattern = regexpPattern(field.name, patternText(shard, field, source, 'regexp'), syntax);
  return new MultiTermQuery(shard, pattern, parseRewriteMethod(options.rewrite));
}

export function fuzzyQuery(
  shard: ShardContext,
  field: FieldType,
  text: string,
  fuzziness: Fuzziness,
  settings: FuzzySettings,
): Query {
  const term = patternText(shard, field, text, 'fuzzy');
  const pattern = fuzzyPattern(shard.node, field.name, term, { ...settings, maxEdits: fuzziness(text) });
  if (settings.maxExpansions <= 0) throw illegalArgument('maxExpansions must be positive.');
  return new MultiTermQuery(
    shard,
    pattern,
    parseRewriteMethod(settings.rewrite ?? `top_terms_blended_freqs_${settings.maxExpansions}`),
  );
}
