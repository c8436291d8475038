import type { Token } from '../../../analysis/analyzer.js';
import type { FieldType } from '../../../mapping/field-type.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Query } from '../../query.js';
import { prefixPattern } from '../lucene/term-patterns.js';
import { type SpanClause, spanGap, spanMultiTerm, spanNear, spanOr, spanTerm } from '../spans/clauses.js';
import { SpanQuery } from '../spans/span-query.js';
import { requirePositions } from './field-terms.js';
import { type TextOptions, leniently } from './options.js';
import type { Segment } from './token-graph.js';

/** A phrase whose parts have alternatives of different lengths, which only spans can express. */
export function graphPhraseQuery(
  shard: ShardContext,
  field: FieldType,
  segments: readonly Segment[],
  options: TextOptions,
): Query {
  const inOrder = (clauses: SpanClause[]): SpanClause =>
    clauses.length === 1 ? clauses[0] : spanNear(clauses, 0, true);

  function pathClause(path: readonly Token[], endsInPrefix: boolean): SpanClause {
    const clauses = path.flatMap(({ term, positionIncrement }, index) => {
      const isPrefix = endsInPrefix && index === path.length - 1;
      const clause = isPrefix
        ? spanMultiTerm(shard, prefixPattern(field.name, term), options.fuzzy.maxExpansions)
        : spanTerm(field.name, term);
      return index > 0 && positionIncrement > 1 ? [spanGap(field.name, positionIncrement - 1), clause] : [clause];
    });
    return inOrder(clauses);
  }

  return leniently(shard, field.name, options.lenient, () => {
    requirePositions(field, 'phrase');
    const clauses = segments.map(({ paths }, index) => {
      const alternatives = paths.map((path) =>
        pathClause(path, options.type === 'phrase_prefix' && index === segments.length - 1),
      );
      return alternatives.length === 1 ? alternatives[0] : spanOr(alternatives);
    });
    return new SpanQuery(shard, clauses.length === 1 ? clauses[0] : spanNear(clauses, options.slop, true));
  });
}
