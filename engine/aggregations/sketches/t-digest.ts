// Ted Dunning's t-digest. The real one breaks ties at random, so beyond a few hundred values no two runs agree.
/** `sorted` keeps every value, up to a number that the compression sets. */
export type DigestVersion = '3.0' | '3.2' | 'sorted';

const SORTED_VALUES_PER_COMPRESSION = 20;

export interface Centroid {
  mean: number;
  weight: number;
}

/** The weighted mean of two numbers, kept between them in spite of rounding. */
function blend(first: number, firstWeight: number, second: number, secondWeight: number): number {
  const mean = (first * firstWeight + second * secondWeight) / (firstWeight + secondWeight);
  return Math.max(Math.min(first, second), Math.min(mean, Math.max(first, second)));
}

/** Joins neighbours for as long as the centroid stays within the weight that its quantile allows. */
function cluster(sorted: readonly Centroid[], total: number, compression: number): Centroid[] {
  const centroids: Centroid[] = [];
  let before = 0;
  for (const { mean, weight } of sorted) {
    const last = centroids.at(-1);
    const joined = (last?.weight ?? 0) + weight;
    const quantile = (before + (joined - 1) / 2) / (total - 1);
    // Adding values one by one leaves centroids at about a quarter of the limit of 4nq(1-q)/compression.
    if (last && joined <= (total * quantile * (1 - quantile)) / compression) {
      last.mean = blend(last.mean, last.weight, mean, weight);
      last.weight = joined;
    } else {
      before += last?.weight ?? 0;
      centroids.push({ mean, weight });
    }
  }
  return centroids;
}

export class TDigest {
  readonly centroids: readonly Centroid[];
  readonly count: number;
  private readonly isExact: boolean;

  constructor(
    values: readonly number[],
    compression: number,
    private readonly version: DigestVersion,
  ) {
    const sorted = [...Float64Array.from(values).sort()].map((mean) => ({ mean, weight: 1 }));
    this.count = values.length;
    this.isExact = version === 'sorted' && this.count < compression * SORTED_VALUES_PER_COMPRESSION;
    this.centroids = this.isExact ? sorted : cluster(sorted, this.count, Math.max(compression, 1));
  }

  quantile(share: number): number {
    const { centroids, count } = this;
    if (centroids.length <= 1) return centroids[0]?.mean ?? NaN;
    if (this.isExact) {
      const place = share * (count - 1);
      const [lower, upper] = [centroids[Math.floor(place)], centroids[Math.ceil(place)]];
      return lower.mean + (upper.mean - lower.mean) * (place - Math.floor(place));
    }
    // The oldest version places single values at ranks 0, 1, 2; later ones at 0.5, 1.5, 2.5.
    const shift = this.version === '3.0' ? 0.5 : 0;
    const rank = share * (count - 2 * shift);
    let centre = centroids[0].weight / 2 - shift;
    if (rank < centre) {
      const { mean } = centroids[0];
      return this.version === '3.2' ? (mean * rank + mean * (centre - rank)) / centre : mean;
    }
    for (let at = 1; at < centroids.length; at++) {
      const [left, right] = [centroids[at - 1], centroids[at]];
      const gap = (left.weight + right.weight) / 2;
      if (centre + gap > rank) {
        const [past, ahead] = [rank - centre, centre + gap - rank];

        if (this.version === '3.0') return left.mean * (ahead / gap) + right.mean * (past / gap);
        return blend(left.mean, ahead, right.mean, past);
      }
      centre += gap;
    }
    return centroids[centroids.length - 1].mean;
  }

  /** The share of the values that lie at or below `value`. */
  cdf(value: number): number {
    const { centroids, count } = this;
    if (centroids.length === 0) return NaN;

    if (this.version === 'sorted') return this.shareWithinEnds(value);
    if (centroids.length === 1) return value < centroids[0].mean ? 0 : 1;
    // Each centroid's weight is spread up to the midpoints to its neighbours. The last one has none.
    const halfGap = (at: number): number => (centroids[at + 1].mean - centroids[at].mean) / 2;
    let before = 0;
    for (let at = 0; at < centroids.length - 1; at++) {
      // The oldest version takes the last centroid in place of the one before it.
      if (this.version === '3.0' && at === centroids.length - 2) {
        const [{ mean, weight }, reach] = [centroids[at + 1], halfGap(at)];
        return value < mean + reach
          ? (before + weight * ((value - (mean - reach)) / (mean + reach - (mean - reach)))) / count
          : 1;
      }
      const { mean, weight } = centroids[at];
      const right = halfGap(at);
      const left = at === 0 ? right : halfGap(at - 1);
      if (value < mean + right) {
        const share = (before + weight * ((value - (mean - left)) / (mean + right - (mean - left)))) / count;
        return share > 0 || at === centroids.length - 2 ? share : 0;
      }
      before += weight;
    }
    return 1;
  }

  /** Nothing is spread beyond the least and the greatest value, and half of what equals either lies below it. */
  private shareWithinEnds(value: number): number {
    const { centroids, count } = this;
    const [least, greatest] = [centroids[0].mean, centroids[centroids.length - 1].mean];
    if (value < least || value > greatest) return Number(value > greatest);
    if (value === least || value === greatest) {
      const half = centroids.reduce((sum, { mean, weight }) => sum + (mean === value ? weight : 0), 0) / 2;
      return (value === least ? half : count - half) / count;
    }
    const halfGap = (at: number): number => (centroids[at + 1].mean - centroids[at].mean) / 2;
    let before = 0;
    for (const [at, { mean, weight }] of centroids.entries()) {
      const [left, right] = [halfGap(Math.max(0, at - 1)), halfGap(Math.min(at, centroids.length - 2))];
      if (value < mean + right)
        return (before + weight * ((value - (mean - left)) / (mean + right - (mean - left)))) / count;
      before += weight;
    }
    return 1;
  }
}
