import type { Aggregation, Parser } from '../aggregation.js';
import { Options } from '../options.js';
import { singleValue } from '../results.js';
import { least, numericMetric } from './numeric-metric.js';

export const min: Parser<Aggregation> = (body, site) =>
  numericMetric(Options.of(body, site), {
    compute: (shards, formatter) => singleValue('min', least(shards.flat()), formatter),
  });
