import { illegalArgument } from '../../errors.js';
import { mapItems, mapMembers } from '../../json/cursor.js';
import { asText } from '../../json/tokens.js';
import { type Json, isObject, isScalar } from '../../json/value.js';
import { notAnObject } from '../../rest/declared-reader.js';
import type { OrderedValue } from '../../store/reader.js';
import { compareValues } from '../../store/value-order.js';
import type { Parser, Pipeline } from '../aggregation.js';
import { Options, readAll } from '../options.js';
import { illegalState, nullPointer } from '../errors.js';

import type { Bucket } from '../results.js';
import { bucketValue, isPresent, readGapPolicy, stepsOf } from './bucket-values.js';

interface SortKey {
  path: string;
  direction: number;
}

/** The server takes the other options of a field sort here too, and they have no effect. */
function readOrder(sort: Options): string {
  for (const key of ['missing', 'mode', 'unmapped_type', 'numeric_type']) sort.string(key);
  return sort.text('order') ?? 'asc';
}

function parseSortKeys(json: Json, options: Options): SortKey[] {
  if (typeof json === 'string') return [{ path: json, direction: 1 }];
  if (!isObject(json))
    throw illegalArgument('malformed sort format, within the sort array, an object, or an actual string are allowed');
  return mapMembers(json, (path, given) => {
    if (!isObject(given) && typeof given !== 'string') throw notAnObject(options.node, 'field_sort', json);
    const order = isObject(given) ? readAll(new Options(given, 'field_sort', options.node), readOrder) : asText(given);
    if (!/^(asc|desc)$/i.test(order))
      throw illegalArgument(`No enum constant org.elasticsearch.search.sort.SortOrder.${order.toUpperCase()}`);
    return { path, direction: order.toLowerCase() === 'asc' ? 1 : -1 };
  });
}

function comparableKey({ key, keyText }: Bucket): OrderedValue {
  if (key instanceof Date) return key.getTime();
  return typeof key === 'object' ? keyText : key;
}

function compareOrGap(left: OrderedValue | undefined, right: OrderedValue | undefined, direction: number): number {
  if (left === undefined || right === undefined) return Number(left === undefined) - Number(right === undefined);
  return compareValues(left, right) * direction;
}

export const bucketSort: Parser<Pipeline> = (body, site) => {
  const options = Options.of(body, site);
  const sort =
    options.parsed(
      'sort',
      (json) => mapItems(Array.isArray(json) ? json : [json], (item) => parseSortKeys(item, options)).flat(),
      (json) => !isScalar(json),
    ) ?? [];
  const from = options.atLeast('from', 0, (value) => `[from] must be a non-negative integer: [${value}]`) ?? 0;
  const size = options.atLeast('size', 1, (value) => `[size] must be a positive integer: [${value}]`);
  const policy = readGapPolicy(options);
  options.finish();
  const valueOf = (bucket: Bucket, { path }: SortKey): OrderedValue | undefined => {
    if (path === '_key') return comparableKey(bucket);
    const value = bucketValue(bucket, stepsOf(path, site), policy);
    if (value === undefined && policy === 'skip') throw nullPointer();
    return isPresent(value) ? value : undefined;
  };
  return {
    position: 'parent',
    paths: sort.map(({ path }) => path),
    validate() {
      if (sort.length > 0 || size !== undefined || from > 0) return;
      throw illegalState(
        `[${site.name}] is configured to perform nothing. Please set either of [sort, size, from] to use bucket_sort`,
      );
    },
    apply(parent) {
      // A bucket is dropped if all of its values are gaps. Otherwise a gap sorts last.
      const rows = parent.buckets
        .map((bucket) => ({ bucket, values: sort.map((key) => valueOf(bucket, key)) }))
        .filter(({ values }) => sort.length === 0 || values.some((value) => value !== undefined));
      rows.sort((left, right) =>
        sort.reduce(
          (order, { direction }, at) => order || compareOrGap(left.values[at], right.values[at], direction),
          0,
        ),
      );
      parent.buckets = rows.slice(from, from + (size ?? Infinity)).map(({ bucket }) => bucket);
    },
  };
};
