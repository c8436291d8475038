import { parseDuration } from '../../node/units.js';
import type { Parser, Pipeline } from '../aggregation.js';
import { Options } from '../options.js';
import { calendarUnitNamed } from '../buckets/histograms/date-interval.js';
import { finiteOrNull } from '../results.js';
import { seriesPipeline } from './series-pipeline.js';

/** A year is the mean Gregorian one, and a month a twelfth of that. */
const YEAR = 31_556_952_000;
const UNIT_MILLIS = {
  year: YEAR,
  quarter: YEAR / 4,
  month: YEAR / 12,
  week: 604_800_000,
  day: 86_400_000,
  hour: 3_600_000,
  minute: 60_000,
  second: 1000,
};

function millisOf(text: string): number {
  const unit = calendarUnitNamed(text);
  return unit ? UNIT_MILLIS[unit] : parseDuration(text, 'DerivativePipelineAggregationBuilder.unit');
}

export const derivative: Parser<Pipeline> = (body, site) => {
  const options = Options.tokenized(body, site, /STRING|ARRAY/);
  const unitMillis = options.named('unit', millisOf);
  return seriesPipeline(options, site, (values, { histogram: { buckets }, simple, format }) =>
    values.map((value, at) => {
      const previous = values[at - 1];
      if (value === undefined || previous === undefined) return undefined;
      const change = value - previous;
      const units = unitMillis === undefined ? 0 : (Number(buckets[at].key) - Number(buckets[at - 1].key)) / unitMillis;
      const rate = units > 0 ? change / units : change;
      const normalized = units > 0 && {
        normalized_value: finiteOrNull(rate),
        normalized_value_as_string: Number.isFinite(rate) ? format(rate) : undefined,
      };
      const result = simple(change);
      const property = (path: readonly string[]): number | undefined =>
        path.join() === 'normalized_value' ? rate : undefined;
      return { ...result, type: 'derivative', body: { ...result.body, ...normalized }, property };
    }),
  );
};
