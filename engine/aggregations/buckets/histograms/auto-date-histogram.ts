import {
  AUTO_INTERVAL_MAY_OVERSHOOT,
  HAS_MINIMUM_INTERVAL,
  REPORTS_AUTO_MULTIPLE,
} from '../../../dialects/traits/aggregations.js';
import { illegalArgument } from '../../../errors.js';
import type { CalendarUnit } from '../../../time/units.js';
import { UTC } from '../../../time/zone.js';
import { type Aggregation, NO_DOCUMENTS, type Parser, type PartialBucket } from '../../aggregation.js';
import { BucketLimit } from '../../bucket-limit.js';
import { reduceBucket } from '../../level.js';
import { greatest, least } from '../../metrics/numeric-metric.js';
import { Options } from '../../options.js';
import type { ValueFormatter } from '../../values/formatter.js';
import { readSourceOptions } from '../../values/source-options.js';
import { allValues, bindSource } from '../../values/source.js';
import { groupByValue, mergeByKey } from '../grouping.js';
import { describeDate } from './date-histogram.js';
import { type Rounding, calendarRounding } from './rounding.js';

/** A unit, and how many of it a bucket may span. */
const SCALES: { unit: CalendarUnit; letter: string; multiples: number[] }[] = [
  { unit: 'second', letter: 's', multiples: [1, 5, 10, 30] },
  { unit: 'minute', letter: 'm', multiples: [1, 5, 10, 30] },
  { unit: 'hour', letter: 'h', multiples: [1, 3, 12] },
  { unit: 'day', letter: 'd', multiples: [1, 7] },
  { unit: 'month', letter: 'M', multiples: [1, 3] },
  { unit: 'year', letter: 'y', multiples: [1, 5, 10, 20, 50, 100] },
];
const LARGEST_MULTIPLE_BELOW_YEARS = 30;

/** `capacity` is how many units fit into the buckets asked for. */
type Scale = (typeof SCALES)[number] & Rounding & { capacity: number };
type KeyedBucket = PartialBucket & { key: number };

interface ShardDates {
  buckets: KeyedBucket[];
  /** The finest scale that this shard's dates allow. */
  level: number;
  filler: PartialBucket;
  formatter: ValueFormatter;
}

/** Every unit from the first date to the last, or `undefined` if they are more than the scale can hold. */
function unitsBetween(first: number, last: number, scale: Scale, isCoarsest: boolean): number[] | undefined {
  const keys: number[] = [];
  const limit = new BucketLimit();
  for (let key = scale.round(first); key <= last; key = scale.next(key)) {
    limit.add();
    if (keys.push(key) > scale.capacity && !isCoarsest) return undefined;
  }
  return keys;
}

function chooseScale(dates: readonly number[], scales: readonly Scale[]): { scale: Scale; keys: number[] } {
  const [first, last] = [least(dates), greatest(dates)];
  const [scale, ...coarser] = scales;
  const keys = dates.length === 0 ? [] : unitsBetween(first, last, scale, coarser.length === 0);
  return keys ? { scale, keys } : chooseScale(dates, coarser);
}

function readScales(options: Options): typeof SCALES {
  const minimum =
    options.knows(HAS_MINIMUM_INTERVAL) && !options.isNull('minimum_interval')
      ? options.text('minimum_interval')
      : undefined;
  const start = SCALES.findIndex(({ unit }) => unit === (minimum ?? 'second'));
  if (start >= 0) return SCALES.slice(start);
  return options.fail('minimum_interval', 'minimum_interval must be one of [[day, second, hour, minute, month, year]]');
}

export const autoDateHistogram: Parser<Aggregation<ShardDates>> = (body, site) => {
  const options = Options.of(body, site);
  const sourceOptions = readSourceOptions(options, { needs: 'date', timeZone: true });
  const target = options.atLeast('buckets', 1, () => `buckets must be greater than 0 for [${site.name}]`) ?? 10;
  const scales = readScales(options).map((scale): Scale => ({
    ...scale,
    ...calendarRounding(scale.unit, sourceOptions.timeZone ?? UTC),
    capacity: target * greatest(scale.multiples),
  }));
  options.finish();
  return {
    shape: 'multi-bucket',
    series: { hasGaps: false },
    bind({ shard, limit, bindSubs }) {
      const ceiling = Math.floor(limit.most / LARGEST_MULTIPLE_BELOW_YEARS);
      if (target > ceiling) throw illegalArgument(`buckets must be less than ${ceiling}`);
      const source = bindSource(sourceOptions, shard);
      const collect = bindSubs();
      const filler = collect(NO_DOCUMENTS);
      return (documents) => {
        const dates = allValues(source, documents).map(Number);
        const fits = ({ round, capacity }: Scale): boolean => new Set(dates.map(round)).size <= capacity;
        const level = scales.findIndex((scale, at) => at === scales.length - 1 || fits(scale));
        const groups = groupByValue(documents, source, (date) => scales[level].round(Number(date)));
        limit.add(groups.size);
        return {
          buckets: [...groups].map(([key, own]) => ({ key, ...collect(own) })),
          level,
          filler,
          formatter: source.formatter,
        };
      };
    },
    reduce(partials, context) {
      const [{ filler, formatter }] = partials;
      const parts = partials.flatMap(({ buckets }) => buckets);
      const { scale, keys } = chooseScale(
        parts.map(({ key }) => key),
        scales.slice(greatest(partials.map(({ level }) => level))),
      );
      const partsByUnit = mergeByKey(parts, ({ key }) => scale.round(key));
      const countBuckets = context.node.dialect.get(AUTO_INTERVAL_MAY_OVERSHOOT) ? Math.floor : Math.ceil;
      const multiple = scale.multiples.find((units) => countBuckets(keys.length / units) <= target) ?? 1;
      const buckets = keys
        .filter((_, at) => at % multiple === 0)
        .map((key, at) => {
          context.limit.add();
          const own = keys
            .slice(at * multiple, (at + 1) * multiple)
            .flatMap((unit): PartialBucket[] => partsByUnit.get(unit) ?? [filler]);
          return { ...describeDate(key, formatter), ...reduceBucket(site.subs, own, context) };
        });
      const reports = context.node.dialect.get(REPORTS_AUTO_MULTIPLE);
      const forgets = reports === 'never' || (reports === 'without-pipelines' && site.subs.pipelines.length > 0);
      return {
        kind: 'buckets',
        type: 'auto_date_histogram',
        buckets,
        fields: { interval: (forgets ? 1 : multiple) + scale.letter },
      };
    },
  };
};
