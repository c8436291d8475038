// The merging form of Ted Dunning's t-digest. It has no random step, and keeps a few dozen values as they are.
import type { Centroid } from './t-digest.js';

const LEAST_COMPRESSION = 10;

/** Joins neighbours for as long as their weight stays below what the scale allows at both of their ends. */
function compress(sorted: readonly number[], compression: number): Centroid[] {
  const total = sorted.length;
  const allowance = (total * (4 * Math.log(total / compression) + 24)) / compression;
  const limitAt = (rank: number): number => allowance * (rank / total) * (1 - rank / total);
  const centroids: Centroid[] = [];
  for (const [at, value] of sorted.entries()) {
    const last = centroids.at(-1);
    const isEnd = at <= 1 || at === total - 1;
    if (!last || isEnd || last.weight + 1 > Math.min(limitAt(at - last.weight), limitAt(at + 1))) {
      centroids.push({ mean: value, weight: 1 });
    } else {
      last.mean += (value - last.mean) / ++last.weight;
    }
  }
  return centroids;
}

/** A single value holds a whole rank, and so leaves nothing to interpolate on its side of a gap. */
function held({ weight }: Centroid): number {
  return weight === 1 ? 0.5 : 0;
}

export class MergingDigest {
  readonly centroids: readonly Centroid[];
  private readonly count: number;

  constructor(values: readonly number[], compression: number) {
    this.count = values.length;
    this.centroids = compress([...Float64Array.from(values).sort()], Math.max(compression, LEAST_COMPRESSION));
  }

  quantile(share: number): number {
    const { centroids } = this;
    const rank = share * this.count;
    let centre = 0.5;
    for (let at = 1; at < centroids.length; at++) {
      const [left, right] = [centroids[at - 1], centroids[at]];
      const gap = (left.weight + right.weight) / 2;
      const [past, ahead] = [rank - centre - held(left), centre + gap - rank - held(right)];
      if (past < 0) return left.mean;
      if (centre + gap > rank)
        return ahead <= 0 ? right.mean : (left.mean * ahead + right.mean * past) / (ahead + past);
      centre += gap;
    }
    return centroids.at(-1)?.mean ?? NaN;
  }

  /** The share of the values that lie below `value`, and half of those that equal it. */
  cdf(value: number): number {
    const { centroids, count } = this;
    if (count === 0) return NaN;
    const weigh = (some: readonly Centroid[]): number => some.reduce((sum, { weight }) => sum + weight, 0);
    const below = centroids.filter(({ mean }) => mean < value);
    const equal = weigh(centroids.filter(({ mean }) => mean === value));
    const [left, right] = [below.at(-1), centroids.at(below.length)];
    if (equal > 0 || !left || !right) return (weigh(below) + equal / 2) / count;
    const spread = (left.weight + right.weight) / 2 - held(left) - held(right);
    const start = weigh(below) - left.weight / 2 + held(left);
    return (start + (spread * (value - left.mean)) / (right.mean - left.mean)) / count;
  }
}
