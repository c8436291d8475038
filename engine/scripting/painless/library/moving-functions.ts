import * as windows from '../../moving-functions.js';
import { type Value, numberOf } from '../../values/value.js';
import { defineClass } from './class-definition.js';

function numbers(values: Value[]): number[] {
  return values.map((value) => numberOf(value) ?? NaN);
}

export const MOVING_FUNCTIONS_CLASS = defineClass(
  'MovingFunctions',
  { in: 'org.elasticsearch.search.aggregations.pipeline', contexts: ['moving-function'] },
  {
    'static double max(double[])': (values) => windows.windowMax(numbers(values)),
    'static double min(double[])': (values) => windows.windowMin(numbers(values)),
    'static double sum(double[])': (values) => windows.windowSum(numbers(values)),
    'static double stdDev(double[],double)': (values, average) => windows.standardDeviation(numbers(values), average),
    'static double unweightedAvg(double[])': (values) => windows.unweightedAverage(numbers(values)),
    'static double linearWeightedAvg(double[])': (values) => windows.linearWeightedAverage(numbers(values)),
    'static double ewma(double[],double)': (values, alpha) => windows.exponentialAverage(numbers(values), alpha),
    'static double holt(double[],double,double)': (values, alpha, beta) =>
      values.length === 0 ? NaN : windows.holtForecast(numbers(values), alpha, beta)[0],
    'static double holtWinters(double[],double,double,double,int,boolean)': (
      values,
      alpha,
      beta,
      gamma,
      period,
      multiplicative,
    ) => {
      const model = {
        alpha,
        beta,
        gamma,
        period,
        multiplicative,
        padding: multiplicative ? windows.HOLT_WINTERS_PADDING : 0,
      };
      return values.length === 0 ? NaN : windows.holtWintersForecast(numbers(values), model)[0];
    },
  },
);
