import { RANGES_ARE_DECLARED } from '../../../dialects/traits/errors.js';
import { illegalArgument, parsingError } from '../../../errors.js';
import { jsonDouble } from '../../../java/numbers.js';
import { mapMembers, moveToEnd } from '../../../json/cursor.js';
import { tokenName } from '../../../json/object-reader.js';
import { noTextError } from '../../../json/tokens.js';
import { type Json, type JsonScalar, entriesOf, isObject, isScalar } from '../../../json/value.js';
import { type Node } from '../../../node/node.js';
import { declaredReader, isNumberOrText } from '../../../rest/declared-reader.js';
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

/** The hand-written parser of one range. */
export function parseRangeTokens(json: Json, keys: readonly string[] = ['key', 'from', 'to']): RangeSpec {
  if (!isObject(json)) throw parsingError(`[ranges] must contain objects, but hit a ${tokenName(json)}`);
  const isForAddresses = keys.includes('mask');
  mapMembers(json, (key, value) => {
    if (!keys.includes(key))
      throw parsingError(
        isForAddresses
          ? `Unexpected ip range parameter: [${key}]`
          : `Failed to parse object: unknown field [${key}] found`,
      );
    if (value === null || isScalar(value)) return;
    if (isForAddresses) throw noTextError(tokenName(value), json);
    throw parsingError(`Failed to parse object: unexpected token [${tokenName(value)}] found`);
  });
  moveToEnd(json);
  return Object.fromEntries(entriesOf(json).filter(([, value]) => value !== null));
}

function parseDeclaredRange(json: Json, node: Node): RangeSpec {
  const reader = declaredReader(json, 'range', node);
  const [from, to] = ['from', 'to'].map((end) =>
    reader.isNull(end) ? undefined : reader.parsed(end, (value) => value as JsonScalar, isNumberOrText),
  );
  const key = reader.parsed('key', String, isNumberOrText);
  reader.finish();
  return { key, from, to };
}

export function readRanges(options: Options): RangeSpec[] {
  const parse = (json: Json): RangeSpec =>
    options.knows(RANGES_ARE_DECLARED) ? parseDeclaredRange(json, options.node) : parseRangeTokens(json);
  return options.objects('ranges', parse) ?? [];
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
