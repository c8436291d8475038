import { contentParseError, illegalArgument, parsingError } from '../../../errors.js';
import { jsonDouble } from '../../../java/numbers.js';
import { tokenName } from '../../../json/object-reader.js';
import { type Json, type JsonScalar, entriesOf, isObject, isScalar } from '../../../json/value.js';
import type { OrderedValue } from '../../../store/reader.js';
import { compareValues } from '../../../store/value-order.js';
import type { Site } from '../../aggregation.js';
import type { Options } from '../../options.js';
import type { ValueFormatter } from '../../values/formatter.js';
import type { ValuesSource } from '../../values/source.js';
import type { FixedBucket, FixedBuckets } from '../fixed-buckets.js';
import { groupDocuments } from '../grouping.js';

export type RangeSpec = Partial<Record<'key' | 'from' | 'to' | 'mask', JsonScalar>>;

/** `from` belongs to the range and `to` does not. An open end is infinite. */
export interface Range extends FixedBucket {
  from: OrderedValue;
  to: OrderedValue;
}

function parseRange(json: Json, keys: readonly string[]): RangeSpec {
  if (!isObject(json)) throw parsingError(`[ranges] must contain objects, but hit a ${tokenName(json)}`);
  const given = entriesOf(json).filter(([key, value]) => value !== null || !keys.includes(key));
  for (const [key, value] of given) {
    if (!keys.includes(key)) throw parsingError(`Failed to parse object: unknown field [${key}] found`);
    if (!isScalar(value)) throw parsingError(`Failed to parse object: unexpected token [${tokenName(value)}] found`);
  }
  return Object.fromEntries(given);
}

export function readRanges(options: Options, keys: readonly string[] = ['key', 'from', 'to']): RangeSpec[] {
  const ranges = options.raw('ranges') ?? [];
  if (isScalar(ranges))
    throw contentParseError(`[${options.owner}] ranges doesn't support values of type: ${tokenName(ranges)}`);
  return options.within('ranges', () => [ranges].flat().map((range) => parseRange(range, keys)));
}

export function numericRange(
  key: string | undefined,
  from: number,
  to: number,
  formatter: ValueFormatter,
  keyed: boolean,
): Range {
  const [fromText, toText] = [from, to].map((bound) =>
    Math.abs(bound) === Infinity ? undefined : formatter.formatDouble(bound),
  );
  const name = key ?? `${fromText ?? '*'}-${toText ?? '*'}`;
  const fields = {
    key: keyed ? undefined : name,
    from: fromText === undefined ? undefined : jsonDouble(from),
    from_as_string: formatter.isRaw ? undefined : fromText,
    to: toText === undefined ? undefined : jsonDouble(to),
    to_as_string: formatter.isRaw ? undefined : toText,
  };
  return { key: name, from, to, fields };
}

export function inOrderOfBounds(ranges: readonly Range[]): Range[] {
  return ranges.toSorted((left, right) => compareValues(left.from, right.from) || compareValues(left.to, right.to));
}

export function rangeBuckets(
  buckets: Range[],
  { values: valuesOf, isUnmapped }: Pick<ValuesSource<OrderedValue>, 'values' | 'isUnmapped'>,
  site: Site,
): FixedBuckets {
  if (buckets.length === 0) throw illegalArgument(`No [ranges] specified for the [${site.name}] aggregation`);
  return {
    buckets,
    isUnmapped,
    split(documents) {
      const groups = groupDocuments(documents, (doc, score) => {
        const values = valuesOf(doc, score);
        return buckets.filter(({ from, to }) => values.some((value) => value >= from && value < to));
      });
      return buckets.map((range) => groups.get(range) ?? { docs: [], scores: [] });
    },
  };
}
