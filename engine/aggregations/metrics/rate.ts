import { illegalArgument, unsupported } from '../../errors.js';
import { type Json, entriesOf, isObject } from '../../json/value.js';
import { parseDuration } from '../../node/units.js';
import type { ShardContext } from '../../store/shard-context.js';
import type { Aggregation, BucketDocuments, Parser, Site } from '../aggregation.js';
import { calendarUnitNamed, readDateOffset, readDateRounding } from '../buckets/histograms/date-interval.js';
import { countDocuments } from '../level.js';
import { Options } from '../options.js';
import { singleValue } from '../results.js';
import { type ValueFormatter, decimalFormatter } from '../values/formatter.js';
import { readSourceOptions } from '../values/source-options.js';
import { allValues, bindSource } from '../values/source.js';
import { compensatedSum } from './numeric-metric.js';

const MILLIS: Record<string, number | undefined> = {
  second: 1000,
  minute: 60_000,
  hour: 3_600_000,
  day: 86_400_000,
  week: 604_800_000,
};
const MONTHS: Record<string, number | undefined> = { month: 1, quarter: 3, year: 12 };

interface ShardRate {
  sum: number;
  /** The length of the bucket, in the rate's unit. An empty bucket may not know it. */
  divisor?: number;
  formatter: ValueFormatter;
}

type BindDivisor = (shard: ShardContext) => (documents: BucketDocuments) => number | undefined;

function dateSources({ type, body }: Site['ancestors'][number]): Json[] {
  if (type === 'date_histogram') return [body];
  const sources = type === 'composite' ? [body.sources].flat().filter(isObject).flatMap(entriesOf) : [];
  return sources.flatMap(([, source]) => (isObject(source) && source.date_histogram ? [source.date_histogram] : []));
}

/** Months differ in length, so each bucket is measured from the date of a document in it. */
function measuredIn(millis: number, histogram: Options): BindDivisor {
  const sourceOptions = readSourceOptions(histogram, { needs: 'date', timeZone: true });
  const rounding = readDateRounding(histogram)(sourceOptions.timeZone);
  const offset = readDateOffset(histogram);
  return (shard) => {
    const source = bindSource(sourceOptions, shard);
    return (documents) => {
      const [start, other] = new Set(allValues(source, documents).map((date) => rounding.round(Number(date) - offset)));
      if (other !== undefined) throw unsupported('a [rate] over months of documents with several dates');
      return start === undefined ? undefined : (rounding.next(start) - start) / millis;
    };
  };
}

function readDivisor(unit: string | undefined, site: Site): BindDivisor {
  const depth = site.ancestors.findIndex((ancestor) => dateSources(ancestor).length === 1);
  const refusing = (reason: string) => (): never => {
    throw illegalArgument(reason);
  };
  const constant =
    (divisor: number): BindDivisor =>
    () =>
    () =>
      divisor;
  if (depth < 0)
    return refusing(
      'The rate aggregation can only be used inside a date histogram aggregation or composite aggregation with one date histogram value source',
    );
  if (unit === undefined) return constant(1);
  const histogram = Options.of(dateSources(site.ancestors[depth])[0], site);
  const { calendar_interval: calendar, fixed_interval: fixed, interval = calendar ?? fixed } = histogram.source;
  const own = fixed === undefined ? calendarUnitNamed(String(interval)) : undefined;
  const [ownMonths, unitMonths, unitMillis = NaN] = [MONTHS[own ?? ''], MONTHS[unit], MILLIS[unit]];
  if (ownMonths && unitMonths) return constant(ownMonths / unitMonths);
  if (ownMonths && depth === 0) return measuredIn(unitMillis, histogram);
  if (ownMonths)
    return refusing(
      `Cannot use non month-based rate unit [${unit}] with calendar interval histogram [${own}] only month, quarter and year are supported for this histogram`,
    );
  if (!unitMonths) return constant((MILLIS[own ?? ''] ?? parseDuration(String(interval), 'interval')) / unitMillis);
  const kind = own ? `non-month based calendar interval histogram [${own}]` : 'fixed interval based histogram,';
  return refusing(
    `Cannot use month-based rate unit [${unit}] with ${kind} only week, day, hour, minute and second are supported for this histogram`,
  );
}

export const rate: Parser<Aggregation<ShardRate>> = (body, site) => {
  const options = Options.of(body, site);
  const sourceOptions = readSourceOptions(options, { needs: 'numeric', required: false });
  const unit = options.named(
    'unit',
    (name) => calendarUnitNamed(name) ?? options.fail('unit', `Unsupported unit ${name}`),
  );
  const mode = options.text('mode')?.toLowerCase();
  if (mode !== undefined && mode !== 'sum' && mode !== 'value_count')
    options.fail('mode', `No enum constant org.elasticsearch.xpack.analytics.rate.RateMode.${mode.toUpperCase()}`);
  options.finish();
  const countsDocuments = sourceOptions.field === undefined && !sourceOptions.script;
  return {
    shape: 'single-value',
    bind({ shard }) {
      if (countsDocuments && mode) throw illegalArgument('The mode parameter is only supported with field or script');
      const divisorOf = readDivisor(unit, site)(shard);
      const source = countsDocuments ? undefined : bindSource({ ...sourceOptions, owner: mode ?? 'sum' }, shard);
      const formatter = source?.formatter ?? decimalFormatter(sourceOptions.format);
      return (documents) => {
        const numbers = source ? allValues(source, documents).map(Number) : [countDocuments(documents, shard)];
        const sum = mode === 'value_count' ? numbers.length : compensatedSum(numbers);
        return { sum, divisor: divisorOf(documents), formatter };
      };
    },
    reduce(partials) {
      const divisor = partials.find((partial) => partial.divisor !== undefined)?.divisor ?? 1;
      return singleValue('rate', compensatedSum(partials.map(({ sum }) => sum)) / divisor, partials[0]?.formatter);
    },
  };
};
