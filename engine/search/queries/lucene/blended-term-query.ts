import { CAPS_BLENDED_FREQUENCY_BY_FIELD } from '../../../dialects/traits/queries.js';
import { floatToString } from '../../../java/numbers.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { HighlightTarget, Query } from '../../query.js';
import type { TermStatistics } from '../../scoring/similarity.js';
import { boosted } from './boost-query.js';
import { DisMaxQuery } from './dis-max-query.js';
import { sum } from './doc-sets.js';
import { RewritingQuery } from './rewriting-query.js';
import { TermQuery } from './term-query.js';

export interface BlendedTerm {
  field: string;
  term: string;
  boost: number;
}

/** One word in several fields, made about equally common in each, so that a field where it is rare does not win. */
export class BlendedTermQuery extends RewritingQuery {
  readonly luceneName = 'BlendedTermQuery';

  constructor(
    shard: ShardContext,
    private readonly terms: readonly BlendedTerm[],
    private readonly tieBreaker: number,
  ) {
    super(shard);
  }

  protected override simplify(): Query {
    const statistics = this.blendedStatistics();
    const queries = this.terms.map(({ field, term, boost }, index) =>
      boosted(this.shard, new TermQuery(this.shard, field, term, statistics[index]), boost),
    );
    return new DisMaxQuery(this.shard, queries, this.tieBreaker);
  }

  override highlightTargets(boost: number): HighlightTarget[] {
    return this.rewrite().highlightTargets(boost);
  }

  toString(): string {
    const terms = this.terms.map(
      ({ field, term, boost }) => `${field}:${term}${boost === 1 ? '' : `^${floatToString(boost)}`}`,
    );
    return `blended(terms:[${terms.join(', ')}])`;
  }

  /** All take the highest document frequency. Each step down in the true one adds 1, so the likeliest field wins ties. */
  private blendedStatistics(): (TermStatistics | undefined)[] {
    const { reader, node } = this.shard;
    if (this.terms.length === 1) return [undefined];
    const postings = this.terms.map(({ field, term }) => reader.postings(field, term));
    const docFreqs = postings.map((list) => list?.docs.length ?? 0);
    const ranking = [...new Set(docFreqs)].sort((left, right) => right - left);
    const fields = this.terms.map(({ field }) => reader.fieldStatistics(field));
    const fewestTokens = Math.min(
      ...fields.map((field, index) => (postings[index] && field?.sumTotalTermFreq) || Infinity),
    );
    const totalTermFreq = Math.min(fewestTokens, sum(postings.map((list) => list?.totalTermFreq ?? 0)));
    return docFreqs.map((docFreq, index) => {
      const fieldCap = node.dialect.get(CAPS_BLENDED_FREQUENCY_BY_FIELD) ? (fields[index]?.docCount ?? 0) : Infinity;
      return {
        docFreq: Math.min(reader.maxDoc, fewestTokens, fieldCap, ranking[0] + ranking.indexOf(docFreq)),
        totalTermFreq,
      };
    });
  }
}
