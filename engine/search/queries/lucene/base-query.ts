import { EXPLAINS_QUERY_NORM } from '../../../dialects/traits/queries.js';
import { floatToString } from '../../../java/numbers.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Explanation, HighlightTarget, Matches, Query } from '../../query.js';
import { matched, notMatched } from '../../scoring/explanation.js';
import { placeOf } from './doc-sets.js';

/** Works out a query's documents and its rewritten form once each. Unless told otherwise, it scores its boost. */
export abstract class BaseQuery implements Query {
  abstract readonly luceneName: string;
  private knownDocs?: readonly number[];

  private knownRewrite?: Query;

  constructor(protected readonly shard: ShardContext) {}

  abstract toString(): string;

  protected abstract findDocs(): readonly number[];

  protected createScorer(boost: number): (doc: number) => number {
    return () => boost;
  }

  protected explainMatch(_doc: number, boost: number): Explanation {
    return this.explainConstant(boost);
  }

  protected explainedAs(): string {
    return this.toString();
  }

  private explainConstant(boost: number): Explanation {
    const text = this.explainedAs();
    if (this.shard.node.dialect.get(EXPLAINS_QUERY_NORM)) {
      return matched(boost, `${text}, product of:`, [matched(boost, 'boost'), matched(1, 'queryNorm')]);
    }
    return matched(boost, boost === 1 ? text : `${text}^${floatToString(boost)}`);
  }

  protected explainMiss(doc: number, _boost: number): Explanation {
    return notMatched(`${this} doesn't match id ${doc}`);
  }

  /** One step towards the rewritten form, or `this` where none is left. */
  protected simplify(): Query {
    return this;
  }

  docs(): readonly number[] {
    return (this.knownDocs ??= this.findDocs());
  }

  accepts(doc: number): boolean {
    return placeOf(this.docs(), doc) >= 0;
  }

  cost(): number {
    return this.shard.reader.maxDoc;
  }

  scorer(boost: number): (doc: number) => number {
    let score: ((doc: number) => number) | undefined;
    return (doc) => (score ??= this.createScorer(boost))(doc);
  }

  matches(boost: number): Matches {
    const docs = this.docs();
    return { docs, scores: docs.map(this.scorer(boost)) };
  }

  explain(doc: number, boost: number): Explanation {
    return this.accepts(doc) ? this.explainMatch(doc, boost) : this.explainMiss(doc, boost);
  }

  explainAsFilter(doc: number): Explanation {
    return this.accepts(doc) ? this.explainConstant(1) : notMatched(`${this} doesn't match id ${doc}`);
  }

  rewrite(): Query {
    if (!this.knownRewrite) {
      const simpler = this.simplify();
      this.knownRewrite = simpler === this ? this : simpler.rewrite();
    }
    return this.knownRewrite;
  }

  identity(): string {
    const text = this.toString();
    return `${this.luceneName} ${text.length} ${text}${this.children()
      .map((child) => child.identity())
      .join()}`;
  }

  children(): readonly Query[] {
    return [];
  }

  highlightTargets(boost: number): HighlightTarget[] {
    return this.children().flatMap((child) => child.highlightTargets(boost));
  }
}
