import type { Parser, Pipeline } from '../aggregation.js';
import { Options } from '../options.js';
import { readFormatter } from './bucket-values.js';
import { pooledSeries } from './pooled-series.js';

export const cumulativeCardinality: Parser<Pipeline> = (body, site) => {
  const options = Options.of(body, site);
  const formatter = readFormatter(options);
  return pooledSeries(options, site, {
    reads: 'cardinality',
    span: (at) => [0, at + 1],
    finish: ({ value = 0 }) => ({
      kind: 'metric',
      type: 'simple_long_value',
      value,
      body: { value, value_as_string: formatter.isRaw ? undefined : formatter.format(value) },
    }),
  });
};
