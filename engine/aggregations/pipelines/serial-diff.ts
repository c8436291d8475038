import { parsingError } from '../../errors.js';
import { asInteger } from '../../json/tokens.js';
import { isNumber } from '../../json/value.js';
import type { Parser, Pipeline } from '../aggregation.js';
import { Options } from '../options.js';
import { isPresent } from './bucket-values.js';
import { seriesPipeline } from './series-pipeline.js';

export const serialDiff: Parser<Pipeline> = (body, site) => {
  const options = Options.tokenized(body, site, /STRING|NUMBER|ARRAY/);
  const lag = options.parsed('lag', asInteger, isNumber) ?? 1;
  if (lag <= 0)
    throw parsingError(`Lag must be a positive, non-zero integer.  Value supplied was${lag} in [${site.name}]: [lag].`);
  return seriesPipeline(options, site, (values, { simple }) =>
    values.map((value, at) => {
      const earlier = values[at - lag];
      return isPresent(value) && isPresent(earlier) ? simple(value - earlier) : undefined;
    }),
  );
};
