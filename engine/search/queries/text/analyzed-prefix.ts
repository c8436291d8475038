import type { FieldType } from '../../../mapping/field-type.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Query } from '../../query.js';
import { prefixQuery } from '../fields/patterns.js';
import { BooleanQuery } from '../lucene/boolean-query.js';
import { ConstantScoreQuery } from '../lucene/constant-score-query.js';
import { searchAnalyzer } from './analyzed-query.js';
import { fieldTerms } from './field-terms.js';
import type { TextOptions } from './options.js';
import { placesOf } from './token-graph.js';

/** A term of a pattern or a range is not analyzed, but it does pass the steps that work on single characters. */
export function normalizedFor(field: FieldType, text: string, options: TextOptions): string {
  return searchAnalyzer(field, options)?.normalize(text) ?? text;
}

/** The query for `text*`. If the text is analyzed, only its last position is a prefix. */
export function textPrefixQuery(
  shard: ShardContext,
  field: FieldType,
  text: string,
  options: TextOptions & { analyzeWildcard: boolean; rewrite?: string },
): Query | undefined {
  const asPrefix = (term: string): Query => prefixQuery(shard, field, term, { rewrite: options.rewrite });
  const analyzer = options.analyzeWildcard && field.kind === 'text' ? searchAnalyzer(field, options) : undefined;
  if (!analyzer) return asPrefix(field.kind === 'text' ? normalizedFor(field, text, options) : text);
  const places = placesOf(analyzer.analyze(text).tokens);
  const leaves = fieldTerms(shard, field, options);
  const clauses = places.map(({ terms }, index) => {
    if (index < places.length - 1) return terms.length === 1 ? leaves.term(terms[0]) : leaves.synonyms(terms);
    return terms.length === 1
      ? asPrefix(terms[0])
      : new ConstantScoreQuery(shard, BooleanQuery.of(shard, 'should', terms.map(asPrefix)));
  });
  return clauses.length > 1 ? BooleanQuery.of(shard, options.operator, clauses) : clauses[0];
}
