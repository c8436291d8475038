import type { Aggregation, Parser } from '../aggregation.js';
import { Options } from '../options.js';
import { singleValue } from '../results.js';
import { numericMetric, sumOverShards } from './numeric-metric.js';

export const sum: Parser<Aggregation> = (body, site) =>
  numericMetric(Options.of(body, site), {
    compute: (shards, formatter) => singleValue('sum', sumOverShards(shards, site.node), formatter, true),
  });
