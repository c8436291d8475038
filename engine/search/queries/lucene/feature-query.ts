import type { FieldValue } from '../../../store/reader.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Explanation } from '../../query.js';
import { PredicateQuery, type QueryLabel, valuesOf } from './predicate-query.js';

/** Scores one document from its values, and says how. */
export type FeatureScore<T> = (values: readonly T[], boost: number) => Explanation;

/** Matches the documents that have a value in a field, and scores them by it. */
export class FeatureQuery<T extends FieldValue> extends PredicateQuery {
  constructor(
    shard: ShardContext,
    label: QueryLabel,
    private readonly field: string,
    private readonly score: FeatureScore<T>,
  ) {
    super(shard, label, (doc) => valuesOf(shard, field, doc).length > 0);
  }

  protected override createScorer(boost: number): (doc: number) => number {
    return (doc) => this.explainMatch(doc, boost).value;
  }

  protected override explainMatch(doc: number, boost: number): Explanation {
    return this.score(valuesOf<T>(this.shard, this.field, doc), boost);
  }
}
