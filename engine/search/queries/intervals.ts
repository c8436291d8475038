import { INTERVALS_NAME_THEIR_FIELD } from '../../dialects/traits/queries.js';
import { entriesOf, newObject } from '../../json/value.js';
import type { ShardContext } from '../../store/shard-context.js';
import type { Explanation, HighlightTarget } from '../query.js';
import { matched, notMatched } from '../scoring/explanation.js';
import { type QueryParser, fieldOptions, finishQuery } from './definition.js';
import { fieldOf } from './fields/lookup.js';
import { parseRule, requireIntervals } from './intervals/rules.js';
import type { IntervalSource } from './intervals/sources.js';
import { BaseQuery } from './lucene/base-query.js';
import { union } from './lucene/doc-sets.js';
import { MatchNoneQuery } from './lucene/match-none-query.js';
import { positionsIn, termDocs } from './lucene/postings.js';

const float = Math.fround;

/** Scores by how many intervals a document has and how tight they are. How rare the terms are plays no part. */
class IntervalQuery extends BaseQuery {
  readonly luceneName = 'IntervalQuery';

  constructor(
    shard: ShardContext,
    private readonly field: string,
    private readonly source: IntervalSource,
  ) {
    super(shard);
  }

  protected findDocs(): readonly number[] {
    return union(this.source.terms.map(({ field, term }) => termDocs(this.shard, field, [term]))).filter(
      (doc) => this.frequencyIn(doc) > 0,
    );
  }

  protected override createScorer(boost: number): (doc: number) => number {
    return (doc) => float(boost * float(1 - float(1 / float(1 + this.frequencyIn(doc)))));
  }

  protected override explainMatch(doc: number, boost: number): Explanation {
    return matched(
      this.scorer(boost)(doc),
      'Saturation function on interval frequency, computed as w * S / (S + k) from:',
      [
        matched(boost, 'w, weight of this function'),
        matched(1, 'k, pivot feature value that would give a score contribution equal to w/2'),
        matched(
          this.frequencyIn(doc),
          `S, the sloppy frequency of the interval ${this.shard.node.dialect.get(INTERVALS_NAME_THEIR_FIELD) ? 'query ' : ''}${this}`,
        ),
      ],
    );
  }

  protected override explainMiss(): Explanation {
    return notMatched('no matching intervals');
  }

  /** Highlighters mark the terms wherever they stand. */
  override highlightTargets(boost: number): HighlightTarget[] {
    return this.source.terms.map(({ term }) => ({ kind: 'term', field: this.field, term, boost }));
  }

  toString(): string {
    return this.shard.node.dialect.get(INTERVALS_NAME_THEIR_FIELD)
      ? `${this.field}:${this.source.text}`
      : this.source.text;
  }

  override identity(): string {
    return `${this.field} ${super.identity()}`;
  }

  private frequencyIn(doc: number): number {
    const intervals = this.source.intervals(({ field, term }) =>
      positionsIn(this.shard.reader.postings(field, term), doc),
    );
    return intervals.reduce(
      (total, { start, end }) => float(total + 1 / Math.max(1, end - start + 2 - this.source.minExtent)),
      0,
    );
  }
}

export const intervals: QueryParser = (body, context) => {
  const { field: name, reader } = fieldOptions(body, 'intervals');
  reader.raw('boost');
  reader.raw('_name');
  const rules = reader.takeRest();
  const bind = parseRule(
    rules.length === entriesOf(reader.source).length ? reader.source : newObject(rules),
    context.node,
  );
  return finishQuery(reader, context, ({ shard }) => {
    const field = fieldOf(shard, name);
    return field
      ? new IntervalQuery(shard, field.name, bind({ shard, field: requireIntervals(field) }))
      : new MatchNoneQuery(shard);
  });
};
