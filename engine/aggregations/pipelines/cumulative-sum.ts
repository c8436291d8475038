import { CUMULATIVE_SUM_IS_DECLARED } from '../../dialects/traits/errors.js';
import type { Parser, Pipeline } from '../aggregation.js';
import { Options } from '../options.js';
import { seriesPipeline } from './series-pipeline.js';

export const cumulativeSum: Parser<Pipeline> = (body, site) =>
  seriesPipeline(
    Options.declaredFrom(CUMULATIVE_SUM_IS_DECLARED, body, site),
    site,
    (values, { simple }) => {
      let sum = 0;
      return values.map((value = 0) => simple((sum += value)));
    },
    'insert_zeros',
  );
