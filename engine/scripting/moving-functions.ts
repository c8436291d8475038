// The functions of a window of values, for `moving_avg` and for `MovingFunctions` in scripts. Gaps (NaN) are skipped.
import { illegalArgument } from '../errors.js';

type Window = readonly number[];

function present(values: Window): number[] {
  return values.filter((value) => !Number.isNaN(value));
}

export function windowMax(values: Window): number {
  return values.length === 0 ? NaN : values.reduce((left, right) => Math.max(left, right));
}

export function windowMin(values: Window): number {
  return values.length === 0 ? NaN : values.reduce((left, right) => Math.min(left, right));
}

export function windowSum(values: Window): number {
  return present(values).reduce((sum, value) => sum + value, 0);
}

export function unweightedAverage(values: Window): number {
  return windowSum(values) / present(values).length;
}

export function standardDeviation(values: Window, average: number): number {
  return Math.sqrt(unweightedAverage(present(values).map((value) => (value - average) ** 2)));
}

/** The server's total of the weights starts at 1, not at 0. */
export function linearWeightedAverage(values: Window): number {
  const weighted = present(values).map((value, index) => value * (index + 1));
  const count = weighted.length;
  return count === 0 ? NaN : windowSum(weighted) / (1 + (count * (count + 1)) / 2);
}

export function exponentialAverage(values: Window, alpha: number): number {
  const [first = NaN, ...rest] = present(values);
  return rest.reduce((average, value) => value * alpha + average * (1 - alpha), first);
}

/** Double exponential smoothing: the level, then the `count - 1` values that its trend leads to. */
export function holtForecast(values: Window, alpha: number, beta: number, count = 1): number[] {
  const [first = NaN, ...rest] = present(values);
  let level = first;
  let trend = 0;
  for (const value of rest) {
    const previous = level;
    level = alpha * value + (1 - alpha) * (previous + trend);
    trend = beta * (level - previous) + (1 - beta) * trend;
  }
  return Array.from({ length: count }, (_, step) => level + step * trend);
}

export interface Seasonality {
  alpha: number;
  beta: number;
  gamma: number;
  period: number;
  multiplicative: boolean;
  /** Added to every value, to keep zeros out of the divisions. */
  padding: number;
}

export const HOLT_WINTERS_PADDING = 1e-10;

/** Triple exponential smoothing: the next `count` values. */
export function holtWintersForecast(values: Window, model: Seasonality, count = 1): number[] {
  const { alpha, beta, gamma, period, multiplicative } = model;
  if (values.length < period * 2) {
    throw illegalArgument(
      `Holt-Winters aggregation requires at least (2 * period == 2 * ${period} == ${2 * period}) data-points to ` +
        `function.  Only [${values.length}] were provided.`,
    );
  }
  const padded = present(values).map((value) => value + model.padding);
  if (padded.length === 0) return Array<number>(count).fill(NaN);
  const series = values.map((_, index) => padded[index] ?? 0);
  const remove = (value: number, part: number): number => (multiplicative ? value / part : value - part);

  let level = windowSum(series.slice(0, period)) / period;
  // The first step sees no trend, whatever the first two seasons suggest.
  let trend = 0;
  const seasons = series.map((value, index) => (index < period && level !== 0 ? value / level : 0));
  for (let at = period; at < series.length; at++) {
    const expected = level + trend;
    const previous = level;
    level = alpha * remove(series[at], seasons[at - period]) + (1 - alpha) * expected;
    const baseline = multiplicative ? expected : previous - trend;
    seasons[at] = gamma * remove(series[at], baseline) + (1 - gamma) * seasons[at - period];
    trend = beta * (level - previous) + (1 - beta) * trend;
  }
  return Array.from({ length: count }, (_, step) => {
    const season = seasons[series.length - period + (step % period)];
    const base = level + (step + 1) * trend;
    return multiplicative ? base * season : base + season;
  });
}
