import { DATE_RANGE_NUMBERS_ARE_MILLIS } from '../../../dialects/traits/aggregations.js';
import { type JsonScalar, isNumber, numberValue } from '../../../json/value.js';
import type { Aggregation, Parser } from '../../aggregation.js';
import { Options } from '../../options.js';
import { readSourceOptions } from '../../values/source-options.js';
import { bindSource } from '../../values/source.js';
import { fixedBuckets } from '../fixed-buckets.js';
import { inOrderOfBounds, numericRange, rangeBuckets, readRanges } from './range-list.js';

function rangeParser(needs: 'numeric' | 'date'): Parser<Aggregation> {
  return (body, site) => {
    const options = Options.of(body, site);
    const sourceOptions = readSourceOptions(options, { needs, timeZone: needs === 'date' });
    const keyed = options.boolean('keyed') ?? false;
    const specs = readRanges(options);
    options.finish();
    return fixedBuckets(site, keyed, ({ shard }) => {
      const source = bindSource(sourceOptions, shard);
      const { formatter } = source;
      const bound = (given: JsonScalar | undefined, open: number): number => {
        if (given === undefined) return open;
        if (!isNumber(given)) return Number(formatter.parse(String(given)));
        // The date format decides what a number means: it may be seconds, or a year.
        return needs === 'date' && !options.knows(DATE_RANGE_NUMBERS_ARE_MILLIS)
          ? Number(formatter.parse(String(Math.trunc(numberValue(given)))))
          : numberValue(given);
      };
      const ranges = specs.map(({ key, from, to }) =>
        numericRange(key?.toString(), bound(from, -Infinity), bound(to, Infinity), formatter, keyed),
      );
      return rangeBuckets(inOrderOfBounds(ranges), source, site);
    });
  };
}

export const range = rangeParser('numeric');
export const dateRange = rangeParser('date');
