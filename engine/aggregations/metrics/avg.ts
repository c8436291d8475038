import type { Aggregation, Parser } from '../aggregation.js';
import { Options } from '../options.js';
import { singleValue } from '../results.js';
import { countOverShards, numericMetric, sumOverShards } from './numeric-metric.js';

export const avg: Parser<Aggregation> = (body, site) =>
  numericMetric(Options.of(body, site), {
    compute(shards, formatter) {
      const count = countOverShards(shards);
      return singleValue('avg', sumOverShards(shards, site.node) / count, formatter, count > 0);
    },
  });
