import { asEngineError, illegalArgument, unsupported } from '../../errors.js';
import type { Json } from '../../json/value.js';
import type { ShardContext } from '../../store/shard-context.js';
import { compareValues } from '../../store/value-order.js';
import type { Matches } from '../query.js';
import type { SortClause, SortKey, SortValue } from './sort-key.js';

export interface RankedDoc {
  doc: number;
  score: number;
  /** One for each key of the ranking. */
  sortValues: readonly SortValue[];
}

const NO_VALUES: readonly SortValue[] = [];

function compareByKey(key: SortKey, left: SortValue, right: SortValue): number {
  if (left !== null && right !== null) return key.descending ? compareValues(right, left) : compareValues(left, right);
  const nullLast = Number(left === null) - Number(right === null);
  return key.nullsFirst ? -nullLast : nullLast;
}

/** The order of one shard's hits: by the keys of a sort, or without any by descending score. */
export class Ranking {
  readonly keys: readonly SortKey[];

  constructor(clauses: readonly SortClause[], shard: ShardContext) {
    const keys = clauses.map((clause) => clause.bind(shard));
    const isRelevance = keys.length === 1 && keys[0].type === 'score' && keys[0].descending;
    this.keys = isRelevance ? [] : keys;
  }

  get byRelevance(): boolean {
    return this.keys.length === 0;
  }

  /** Whether hits show their scores without `track_scores`. */
  get usesScores(): boolean {
    return this.byRelevance || this.keys.some((key) => key.type === 'score');
  }

  readonly compare = (left: RankedDoc, right: RankedDoc): number => {
    if (this.byRelevance) return right.score - left.score;
    for (let at = 0; at < this.keys.length; at++) {
      const order = compareByKey(this.keys[at], left.sortValues[at], right.sortValues[at]);
      if (order !== 0) return order;
    }
    return 0;
  };

  /** The first `limit` documents that come after `after`. Ties keep the order of the index. */
  top({ docs, scores }: Matches, limit: number, after?: RankedDoc): RankedDoc[] {
    const kept: RankedDoc[] = [];
    let worst: RankedDoc | undefined;
    for (let at = 0; at < docs.length && limit > 0; at++) {
      const sortValues = this.byRelevance ? NO_VALUES : this.keys.map((key) => key.valueOf(docs[at], scores[at]));
      const ranked = { doc: docs[at], score: scores[at], sortValues };
      if ((after && this.compare(ranked, after) <= 0) || (worst && this.compare(ranked, worst) >= 0)) continue;
      // Trimming now and then keeps the work near linear for a small page of many matches.
      if (kept.push(ranked) < 2 * limit) continue;
      kept.sort(this.compare).length = limit;
      worst = kept[limit - 1];
    }
    return kept.sort(this.compare).slice(0, limit);
  }

  /** The place in the order that `search_after` names. */
  placeOf(values: readonly Json[]): RankedDoc {
    if (this.byRelevance) throw illegalArgument('Sort must contain at least one field.');
    if (values.length !== this.keys.length)
      throw illegalArgument(`search_after has ${values.length} value(s) but sort has ${this.keys.length}.`);
    const sortValues = this.keys.map((key, at) => {
      const value = values[at];
      if (value === null && key.type !== 'bytes') throw unsupported('a null in search_after for a number');
      try {
        return value === null ? null : key.read(value);
      } catch (error) {
        const cause = asEngineError(error);
        if (cause.type !== 'number_format_exception') throw cause;
        throw illegalArgument(`Failed to parse search_after value for field [${key.name}].`, cause);
      }
    });
    return { doc: -1, score: NaN, sortValues };
  }

  /** A hit's `sort`. */
  print({ sortValues }: RankedDoc): Json[] | undefined {
    if (this.byRelevance) return undefined;
    return sortValues.map((value, at) => (value === null ? null : this.keys[at].print(value)));
  }
}

/** Merges the hits of shards into one order. Ties go to the earlier shard. */
export function mergeRanked<Shard extends { ranking: Ranking; ranked: readonly RankedDoc[] }>(
  shards: readonly Shard[],
): (RankedDoc & { from: Shard })[] {
  const filled = shards.filter(({ ranked }) => ranked.length > 0);
  const hits = filled.flatMap((from) => from.ranked.map((ranked) => ({ ...ranked, from })));
  if (filled.length <= 1) return hits;
  const signatures = new Set(filled.map(({ ranking }) => ranking.keys.map((key) => key.type).join()));
  if (signatures.size > 1) throw unsupported('sorting on a field whose type differs between the indices');
  return hits.sort(filled[0].ranking.compare);
}
