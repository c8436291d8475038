import type { Aggregation, Parser } from '../aggregation.js';
import { Options } from '../options.js';
import { singleValue } from '../results.js';
import { greatest, numericMetric } from './numeric-metric.js';

export const max: Parser<Aggregation> = (body, site) =>
  numericMetric(Options.of(body, site), {
    compute: (shards, formatter) => singleValue('max', greatest(shards.flat()), formatter),
  });
