import { EXPLAINS_KNN_COUNT } from '../../../dialects/traits/vectors.js';
import { floatToString } from '../../../java/numbers.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Explanation } from '../../query.js';
import { matched, notMatched } from '../../scoring/explanation.js';
import { BaseQuery } from '../lucene/base-query.js';

export interface Neighbour {
  doc: number;
  score: number;
}

/** The `k` best. Ties keep their order. */
export function nearest<T extends Neighbour>(candidates: readonly T[], k: number): T[] {
  return candidates.toSorted((left, right) => right.score - left.score).slice(0, k);
}

/** What a search for neighbours becomes once it has run: its documents, with their scores. */
export class DocScoreQuery extends BaseQuery {
  readonly luceneName = 'DocAndScoreQuery';
  private readonly scores: ReadonlyMap<number, number>;

  constructor(
    shard: ShardContext,
    neighbours: readonly Neighbour[],
    /** They were chosen among those of all shards. */
    private readonly isGlobal = false,
  ) {
    super(shard);
    this.scores = new Map(neighbours.map(({ doc, score }) => [doc, score]));
  }

  protected findDocs(): readonly number[] {
    return [...this.scores.keys()].sort((left, right) => left - right);
  }

  override cost(): number {
    return this.scores.size;
  }

  protected override createScorer(boost: number): (doc: number) => number {
    return (doc) => Math.fround((this.scores.get(doc) ?? 0) * boost);
  }

  protected override explainMatch(doc: number, boost: number): Explanation {
    return matched(this.scorer(boost)(doc), `within top ${this.extent}`);
  }

  protected override explainMiss(): Explanation {
    return notMatched(`not in top ${this.extent}`);
  }

  override identity(): string {
    return `${this.luceneName} ${[...this.scores].join(' ')}`;
  }

  toString(): string {
    const [first = 0] = this.docs();
    return `DocAndScoreQuery[${first},...][${floatToString(this.scores.get(first) ?? 0)},...]`;
  }

  private get extent(): string {
    const counts = !this.isGlobal && this.shard.node.dialect.get(EXPLAINS_KNN_COUNT);
    return counts ? `${this.scores.size} docs` : 'k documents';
  }
}
