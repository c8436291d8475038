import { Opaque } from '../../values/objects.js';
import { naturalOrder } from '../../values/order.js';
import { type Value, javaDouble } from '../../values/value.js';
import { defineClass } from './class-definition.js';
import { greatest } from './collections.js';
import { average, sumOf } from './collectors.js';
import { reversed } from './functions.js';
import { formatString } from './string-format.js';

type Summary = Record<'count' | 'sum' | 'min' | 'average' | 'max', Value>;

/** The minimum and the maximum of no numbers. */
const EMPTY_EXTREMES: Record<string, () => Value[]> = {
  Int: () => [2 ** 31 - 1, -(2 ** 31)],
  Long: () => [2n ** 63n - 1n, -(2n ** 63n)],
  Double: () => [Infinity, -Infinity].map(javaDouble),
};

/** `kind` is `Int`, `Long` or `Double`. */
export function summaryOf(kind: string, items: readonly Value[]): Opaque<Summary> {
  const [min, max] = [reversed(naturalOrder), naturalOrder].map(
    (order, side) => greatest(items, order) ?? EMPTY_EXTREMES[kind]()[side],
  );
  const sum = sumOf(items, kind === 'Double' ? 'double' : 'long');
  const summary: Summary = { count: BigInt(items.length), sum, min, average: javaDouble(average(items)), max };
  const number = kind === 'Double' ? '%f' : '%d';
  const format = `${kind}SummaryStatistics{count=%d, sum=${number}, min=${number}, average=%f, max=${number}}`;
  return new Opaque(`${kind}SummaryStatistics`, summary, () => formatString(format, Object.values(summary)));
}

export const SUMMARY_CLASSES = ['Int', 'Long', 'Double'].map((kind) =>
  defineClass(`${kind}SummaryStatistics`, { in: 'java.util', lacksOthers: true }, {}, () => [
    ['long getCount()', (self: Opaque<Summary>) => self.content.count],
    [`${kind === 'Double' ? 'double' : 'long'} getSum()`, (self: Opaque<Summary>) => self.content.sum],
    [`${kind.toLowerCase()} getMin()`, (self: Opaque<Summary>) => self.content.min],
    [`${kind.toLowerCase()} getMax()`, (self: Opaque<Summary>) => self.content.max],
    ['double getAverage()', (self: Opaque<Summary>) => self.content.average],
  ]),
);
