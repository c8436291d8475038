import type { Aggregation, Parser } from '../aggregation.js';
import { Options } from '../options.js';
import { readSourceOptions } from '../values/source-options.js';
import { allValues, bindSource } from '../values/source.js';
import { plainSum } from './numeric-metric.js';

export const valueCount: Parser<Aggregation<number>> = (body, site) => {
  const options = Options.of(body, site);
  const sourceOptions = readSourceOptions(options);
  options.finish();
  return {
    shape: 'single-value',
    bind({ shard }) {
      const source = bindSource(sourceOptions, shard);
      return (documents) => allValues(source, documents).length;
    },
    reduce(counts) {
      const value = plainSum(counts);
      return { kind: 'metric', type: 'value_count', value, body: { value } };
    },
  };
};
