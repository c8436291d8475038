import type { PercolatorValue } from '../../../mapping/values.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Explanation, Query } from '../../query.js';
import { matched, notMatched } from '../../scoring/explanation.js';
import { BaseQuery } from '../lucene/base-query.js';
import { scanDocs } from '../lucene/doc-sets.js';
import { valuesOf } from '../lucene/predicate-query.js';
import { parseQuery } from '../parse.js';
import type { ScratchShard } from './scratch-shard.js';

/** Matches the documents whose stored query matches any of the percolated ones, with the best of its scores. */
export class PercolateQuery extends BaseQuery {
  readonly luceneName = 'PercolateQuery';
  private readonly stored = new Map<number, Query | undefined>();

  constructor(
    shard: ShardContext,
    private readonly field: string,
    private readonly scratch: ScratchShard,
    private readonly sourcesText: string,
  ) {
    super(shard);
  }

  storedQuery(doc: number): Query | undefined {
    if (!this.stored.has(doc)) {
      const [value] = valuesOf<PercolatorValue>(this.shard, this.field, doc);
      this.stored.set(doc, value && parseQuery(value.query, this.shard.node).bind(this.scratch.shard));
    }
    return this.stored.get(doc);
  }

  slotsOf(doc: number): number[] {
    const query = this.storedQuery(doc)?.rewrite();
    return this.scratch.slotDocs.flatMap((slotDoc, slot) => (query?.accepts(slotDoc) ? [slot] : []));
  }

  protected findDocs(): readonly number[] {
    return scanDocs(this.shard.reader, (doc) => this.accepts(doc));
  }

  override accepts(doc: number): boolean {
    return this.slotsOf(doc).length > 0;
  }

  protected override createScorer(): (doc: number) => number {
    return (doc) => {
      const score = this.storedQuery(doc)?.rewrite().scorer(1);
      return Math.max(...this.slotsOf(doc).map((slot) => score?.(this.scratch.slotDocs[slot]) ?? 0));
    };
  }

  protected override explainMatch(doc: number): Explanation {
    const detail = this.storedQuery(doc)?.rewrite().explain(this.scratch.slotDocs[0], 1);
    return matched(this.createScorer()(doc), 'PercolateQuery', detail && [detail]);
  }

  protected override explainMiss(): Explanation {
    return notMatched('PercolateQuery');
  }

  toString(): string {
    return `PercolateQuery{field={${this.field}},document_sources={${this.sourcesText}}}`;
  }
}
