import {
  KNOWS_WILDCARD_FIELDS,
  LIMITS_REGEXP_LENGTH,
  REGEXP_HAS_SHORTHAND_CLASSES,
  WILDCARDS_ARE_NORMALIZED,
} from '../../../dialects/traits/queries.js';
import { EngineError, illegalArgument, unsupported } from '../../../errors.js';
import type { FieldType } from '../../../mapping/field-type.js';
import type { LuceneRegexpOptions } from '../../../regex/lucene/regexp.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Query } from '../../query.js';
import { checkExpensive, queryShardError } from '../definition.js';
import { BooleanQuery } from '../lucene/boolean-query.js';
import { ConstantScoreQuery } from '../lucene/constant-score-query.js';
import { fuzzyPattern } from '../lucene/fuzzy-pattern.js';
import { MultiTermQuery, type RewriteMethod, parseRewriteMethod } from '../lucene/multi-term-query.js';
import { caselessPattern, prefixPattern, regexpPattern, wildcardPattern } from '../lucene/term-patterns.js';
import { TermQuery } from '../lucene/term-query.js';
import type { Fuzziness, FuzzySettings } from '../options/fuzziness.js';
import { type PrefixField, prefixFieldFor } from './derived-fields.js';
import { patternQuery } from './doc-values.js';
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
    const isWider = shard.node.dialect.get(KNOWS_WILDCARD_FIELDS) && (kind === 'prefix' || kind === 'wildcard');
    const reason = `Can only use ${kind} queries on ${isWider ? 'keyword, text and wildcard' : 'keyword and text'} fields - not on [${field.name}] which is of type [${field.type}]`;
    throw kind === 'fuzzy' ? illegalArgument(reason) : queryShardError(shard, reason);
  }
  if (field.keyed && field.type === 'flattened' && kind !== 'prefix') {
    const reason = `[${kind}] queries are not currently supported on keyed [flattened] fields.`;
    throw new EngineError(500, 'unsupported_operation_exception', reason);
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
  if (field.name.endsWith('._index_prefix') && !options.caseInsensitive)
    return new TermQuery(shard, field.name, prefix);
  const prefixField = options.caseInsensitive ? undefined : prefixFieldFor(shard, field, prefix);
  if (prefixField) return indexedPrefixQuery(shard, field, prefixField, prefix, parseRewriteMethod(options.rewrite));
  checkExpensive(
    shard,
    '[prefix] queries',
    ' For optimised prefix queries on text fields please enable [index_prefixes].',
  );
  const pattern = options.caseInsensitive
    ? caselessPattern(field.name, prefix, '.*')
    : prefixPattern(field.name, prefix);
  return patternQuery(shard, field, pattern, options.rewrite);
}

export function wildcardQuery(
  shard: ShardContext,
  field: FieldType,
  text: string,
  options: PatternOptions = {},
): Query {
  if (field.name === '_index') return indexNameQuery(shard, [text]);
  let source = patternText(shard, field, text, 'wildcard');
  checkExpensive(shard, '[wildcard] queries');
  if (shard.node.dialect.get(WILDCARDS_ARE_NORMALIZED))
    source = source.replace(
      /\\[^]|([^*?\\]+)/g,
      (part, literal?: string) => (literal && field.searchAnalyzer?.normalize(literal)) || part,
    );
  return patternQuery(shard, field, wildcardPattern(field.name, source, options.caseInsensitive), options.rewrite);
}

export function checkRegexpLength(shard: ShardContext, source: string): void {
  const limit = indexLimit(shard, 'index.max_regex_length', 1000);
  if (source.length <= limit || !shard.node.dialect.get(LIMITS_REGEXP_LENGTH)) return;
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
  const syntax = { ...options, shorthandClasses: shard.node.dialect.get(REGEXP_HAS_SHORTHAND_CLASSES) };
  if (field.name === '_index') throw unsupported('a [regexp] query on [_index]');
  const pattern = regexpPattern(field.name, patternText(shard, field, source, 'regexp'), syntax);
  checkExpensive(shard, '[regexp] queries');
  return patternQuery(shard, field, pattern, options.rewrite);
}

export function fuzzyQuery(
  shard: ShardContext,
  field: FieldType,
  text: string,
  fuzziness: Fuzziness,
  settings: FuzzySettings,
): Query {
  field.checkUse?.('fuzzy');
  const term = patternText(shard, field, text, 'fuzzy');
  const pattern = fuzzyPattern(shard.node, field.name, term, { ...settings, maxEdits: fuzziness(text) });
  if (settings.maxExpansions <= 0) throw illegalArgument('maxExpansions must be positive.');
  checkExpensive(shard, '[fuzzy] queries');
  if (field.type === 'match_only_text') return patternQuery(shard, field, pattern);
  return patternQuery(shard, field, pattern, settings.rewrite ?? `top_terms_blended_freqs_${settings.maxExpansions}`);
}
