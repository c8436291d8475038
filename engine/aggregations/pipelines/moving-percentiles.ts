import type { Parser, Pipeline } from '../aggregation.js';
import { Options } from '../options.js';
import { pooledSeries } from './pooled-series.js';

export const movingPercentiles: Parser<Pipeline> = (body, site) => {
  const options = Options.of(body, site);
  const [window = 1, shift = 0] = [options.integer('window'), options.integer('shift')];
  if (window < 1) throw options.failureToBuild('[window] must be a positive, non-zero integer.');
  options.require('window');
  return pooledSeries(options, site, { reads: 'percentiles', span: (at) => [at - window + shift, at + shift] });
};
