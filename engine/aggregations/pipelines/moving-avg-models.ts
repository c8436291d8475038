import { HOLT_SKIPS_FIRST_VALUE } from '../../dialects/traits/aggregations.js';
import { illegalArgument, parseError } from '../../errors.js';
import { doubleToString } from '../../java/numbers.js';
import { isNumber, numberValue } from '../../json/value.js';
import {
  HOLT_WINTERS_PADDING,
  exponentialAverage,
  holtForecast,
  holtWintersForecast,
  linearWeightedAverage,
  unweightedAverage,
} from '../../scripting/moving-functions.js';
import type { Options } from '../options.js';

export interface Model {
  /** The smoothing factors, each from 0 to 1, which `minimize` tunes. */
  factors: number[];
  minimizesByDefault?: boolean;
  /** How many values it needs before it gives any. */
  leastValues: number;
  /** The next `count` values. */
  forecast(window: readonly number[], factors: readonly number[], count: number): number[];
}

function readFactor(settings: Options, name: string, fallback: number): number {
  const given = settings.nullable(name) ?? fallback;
  if (!isNumber(given)) throw parseError(`Parameter [${name}] must be a double`);
  const factor = numberValue(given);
  if (factor < 0 || factor > 1) {
    throw parseError(
      `Parameter [${name}] must be between 0-1 inclusive.  Providedvalue was [${doubleToString(factor)}]`,
    );
  }
  return factor;
}

function flat(average: (window: readonly number[], ...factors: number[]) => number, factors: number[] = []): Model {
  return {
    factors,
    leastValues: 1,
    forecast: (window, tuned, count) => Array<number>(count).fill(average(window, ...tuned)),
  };
}

function holtWinters(settings: Options, window: number): Model {
  const period = settings.integer('period') ?? 1;
  if (period < 1) throw parseError('Parameter [period] must be a positive integer');
  const type = settings.string('type') ?? 'add';
  if (type !== 'add' && type !== 'mult')
    throw parseError(`failed to parse seasonality type [${type}]. accepted values are [add, mult]`);
  if (window < 2 * period) {
    throw illegalArgument(
      `Field [window] must be at least twice as large as the period when using Holt-Winters.  Value provided was ` +
        `[${window}], which is less than (2*period) == ${2 * period}`,
    );
  }
  const multiplicative = type === 'mult';
  const padding = (settings.boolean('pad') ?? multiplicative) && multiplicative ? HOLT_WINTERS_PADDING : 0;
  return {
    factors: [
      readFactor(settings, 'alpha', 0.3),
      readFactor(settings, 'beta', 0.1),
      readFactor(settings, 'gamma', 0.3),
    ],
    minimizesByDefault: true,
    leastValues: 2 * period,
    forecast: (values, [alpha, beta, gamma], count) =>
      holtWintersForecast(values, { alpha, beta, gamma, period, multiplicative, padding }, count),
  };
}

export const MODELS = new Map<string, (settings: Options, window: number) => Model>([
  ['simple', () => flat(unweightedAverage)],
  ['linear', () => flat(linearWeightedAverage)],
  ['ewma', (settings) => flat(exponentialAverage, [readFactor(settings, 'alpha', 0.3)])],
  [
    'holt',
    (settings) => ({
      factors: [readFactor(settings, 'alpha', 0.3), readFactor(settings, 'beta', 0.1)],
      leastValues: 1,
      forecast(values, [alpha, beta], count) {
        if (!settings.knows(HOLT_SKIPS_FIRST_VALUE)) return holtForecast(values, alpha, beta, count);
        return holtForecast(values.length === 1 ? [0, ...values] : values.slice(1), alpha, beta, count);
      },
    }),
  ],
  ['holt_winters', holtWinters],
]);

const TUNING_STEPS = 20;
const TUNING_ROUNDS = 4;

/**
 * The factors that best predict the last window of a series from the one before. The real server looks for them by
 * simulated annealing, so its answer varies from run to run. This search tries one factor at a time along a grid.
 */
export function tunedFactors(model: Model, series: readonly number[], window: number): readonly number[] {
  if (series.length < 2 * window) return model.factors;
  const [training, test] = [series.slice(-2 * window, -window), series.slice(-window)];
  const cost = (factors: readonly number[]): number =>
    model.forecast(training, factors, window).reduce((sum, predicted, at) => sum + Math.abs(predicted - test[at]), 0);
  let best = model.factors;
  for (let round = 0; round < TUNING_ROUNDS * best.length; round++) {
    for (let step = 0; step <= TUNING_STEPS; step++) {
      const candidate = best.with(round % best.length, step / TUNING_STEPS);
      if (cost(candidate) < cost(best)) best = candidate;
    }
  }
  return best;
}
