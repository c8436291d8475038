/** The greatest power of two that is no more than a positive number. */
function powerOfTwoBelow(value: number): number {
  const power = 2 ** Math.floor(Math.log2(value));
  return power > value ? power / 2 : power;
}

/**
 * Gil Tene's high dynamic range histogram. Every power of two is cut into the same number of cells, enough for the
 * significant digits asked for, and the least value recorded decides the smallest step that it can tell.
 */
export class HdrHistogram {
  private readonly sorted: Float64Array;
  private readonly cellsPerDoubling: number;
  private readonly step: number;

  constructor(
    values: readonly number[],
    significantDigits: number,
    private readonly ranks: 'nearest' | 'next',
  ) {
    this.sorted = Float64Array.from(values).sort();
    this.cellsPerDoubling = 2 ** Math.ceil(Math.log2(10 ** significantDigits));
    this.step = powerOfTwoBelow(this.sorted.find((value) => value > 0) ?? 2 ** 800) / this.cellsPerDoubling;
  }

  get count(): number {
    return this.sorted.length;
  }

  /** The last value of the cell that holds the percentile, or the first for percentile 0. */
  valueAt(percent: number): number {
    if (this.count === 0) return NaN;
    const exact = (Math.min(percent, 100) / 100) * this.count;
    const rank = Math.max(
      1,
      this.ranks === 'nearest' ? Math.floor(exact + 0.5) : Math.ceil(exact * (1 - 2 * Number.EPSILON)),
    );
    const { start, end } = this.cellOf(this.sorted[rank - 1]);
    return percent === 0 ? start : end - this.step;
  }

  percentAtOrBelow(value: number): number {
    const { end } = this.cellOf(value);
    return (100 * this.sorted.filter((recorded) => recorded < end).length) / this.count;
  }

  private cellOf(value: number): { start: number; end: number } {
    const width = value > 0 ? Math.max(this.step, powerOfTwoBelow(value) / this.cellsPerDoubling) : this.step;
    const start = Math.floor(value / width) * width;
    return { start, end: start + width };
  }
}
