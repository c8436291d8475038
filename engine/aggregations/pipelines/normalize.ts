import { validationFailed } from '../../errors.js';
import type { Parser, Pipeline } from '../aggregation.js';
import { greatest, least, plainSum } from '../metrics/numeric-metric.js';
import { Options } from '../options.js';
import { singleValue } from '../results.js';
import { bucketValue, isPresent, readFormatter, readPaths, stepsOf } from './bucket-values.js';

type Method = (all: readonly number[]) => (value: number) => number;

const meanOf = (all: readonly number[]): number => plainSum(all) / all.length;

function rescaling(scale: number, originOf: (all: readonly number[]) => number): Method {
  return (all) => {
    const [origin, range] = [originOf(all), greatest(all) - least(all)];
    return (value) => (scale * (value - origin)) / range;
  };
}

function shareOf(weigh: (value: number) => number): Method {
  return (all) => {
    const total = plainSum(all.map(weigh));
    return (value) => weigh(value) / total;
  };
}

const zScore: Method = (all) => {
  const mean = meanOf(all);
  const deviation = Math.sqrt(meanOf(all.map((value) => (value - mean) ** 2)));
  return (value) => (value - mean) / deviation;
};

const METHODS = new Map(
  Object.entries({
    rescale_0_1: rescaling(1, least),
    rescale_0_100: rescaling(100, least),
    percent_of_sum: shareOf(Number),
    mean: rescaling(1, meanOf),
    'z-score': zScore,
    softmax: shareOf(Math.exp),
  }),
);

export const normalize: Parser<Pipeline> = (body, site) => {
  const options = Options.of(body, site);
  const [[path], formatter, name] = [readPaths(options, site), readFormatter(options), options.text('method')];
  options.require('method');
  options.finish();
  const method = METHODS.get(name ?? '');
  if (!method) throw validationFailed(`invalid method [${name}]`);
  return {
    position: 'parent',
    paths: [path],
    validate(parent) {
      if (!parent)
        throw validationFailed(`normalize aggregation [${site.name}] must be declared inside of another aggregation`);
    },
    apply({ buckets }, meta) {
      const values = buckets.map((bucket) => bucketValue(bucket, stepsOf(path, site), 'skip'));
      const scale = method(values.filter(isPresent));
      buckets.forEach(({ subs }, at) =>
        subs.set(site.name, { ...singleValue('simple_value', scale(values[at] ?? NaN), formatter), meta }),
      );
    },
  };
};
