/** The central moments of several variables, kept up in one pass with Philippe Pébay's formulas. */
export class Moments {
  count = 0;
  private readonly sums: number[];
  readonly means: number[];
  /** The sums of the powers of each variable's deviations from its mean. */
  readonly second: number[];
  readonly third: number[];
  readonly fourth: number[];
  /** The sums of the products of two variables' deviations, at `[lower][higher]`. */
  private readonly products: number[][];

  constructor(readonly names: readonly string[]) {
    const zeros = (): number[] => names.map(() => 0);
    [this.means, this.second, this.third, this.fourth] = [zeros(), zeros(), zeros(), zeros()];
    this.sums = zeros();
    this.products = zeros().map(zeros);
  }

  product(first: number, other: number): number {
    return this.products[Math.min(first, other)][Math.max(first, other)];
  }

  add(values: readonly number[]): void {
    const n = ++this.count;
    const { means, second, third, fourth } = this;
    const sums = values.map((value, at) => (this.sums[at] += value));
    const offsets = values.map((value, at) => value * n - sums[at]);
    values.forEach((value, at) => {
      const delta = value - means[at];
      const share = delta / n;
      const term = delta * share * (n - 1);
      const shareSquared = share * share;
      means[at] += share;
      fourth[at] += term * shareSquared * (n * n - 3 * n + 3) + 6 * shareSquared * second[at] - 4 * share * third[at];
      third[at] += term * share * (n - 2) - 3 * share * second[at];
      second[at] += term;
    });
    if (n > 1) this.forEachPair((row, column) => (1 / (n * (n - 1))) * offsets[row] * offsets[column]);
  }

  merge(other: Moments): void {
    const [a, b] = [this.count, other.count];
    const n = a + b;
    const { means, second, third, fourth } = this;
    const deltas = means.map((mean, at) => other.means[at] - mean);
    deltas.forEach((delta, at) => {
      const squared = delta * delta;
      fourth[at] =
        fourth[at] +
        other.fourth[at] +
        (squared * squared * a * b * (a * a - a * b + b * b)) / (n * n * n) +
        (6 * squared * (a * a * other.second[at] + b * b * second[at])) / (n * n) +
        (4 * delta * (a * other.third[at] - b * third[at])) / n;
      third[at] =
        third[at] +
        other.third[at] +
        (delta * squared * a * b * (a - b)) / (n * n) +
        (3 * delta * (a * other.second[at] - b * second[at])) / n;
      second[at] = second[at] + other.second[at] + (squared * a * b) / n;
      means[at] = a === 0 ? other.means[at] : (a * means[at] + b * other.means[at]) / n;
    });
    const shifts = deltas.map((_, at) => (a === 0 ? 0 : other.sums[at] / b - this.sums[at] / a));
    this.forEachPair((row, column) => other.products[row][column] + ((a * b) / n) * shifts[row] * shifts[column]);
    other.sums.forEach((sum, at) => (this.sums[at] += sum));
    this.count = n;
  }

  private forEachPair(increment: (row: number, column: number) => number): void {
    this.products.forEach((cells, row) => {
      for (let column = row + 1; column < cells.length; column++) cells[column] += increment(row, column);
    });
  }
}
