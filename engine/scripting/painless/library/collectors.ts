import type { JavaCollection } from '../../values/collection.js';
import { joinText } from '../../values/execution.js';
import { javaError, nonNull } from '../../values/java-error.js';
import { JavaList } from '../../values/list.js';
import { setOf } from '../../values/map-views.js';
import { JavaMap, linkedMap } from '../../values/map.js';
import { Opaque } from '../../values/objects.js';
import { type Value, javaDouble, toText } from '../../values/value.js';
import { castValue } from '../runtime/casts.js';
import { type Numeric, asDouble, asLong, convertNumber } from '../runtime/primitives.js';
import { type GeneratedMember, defineClass } from './class-definition.js';
import { greatest } from './collections.js';
import { reversed } from './functions.js';
import type { Collector } from './host-types.js';
import { groupInto } from './iterables.js';
import { merge } from './maps.js';
import { optional } from './streams.js';
import { summaryOf } from './summary-statistics.js';
type Callback = (...args: Value[]) => Value;

/** Streams add doubles with Kahan's compensation. */
function compensatedSum(items: readonly Value[]): number {
  let [sum, lost, plain] = [0, 0, 0];
  for (const value of items.map((item) => asDouble(item as Numeric))) {
    const next = sum + (value - lost);
    [sum, lost, plain] = [next, next - sum - (value - lost), plain + value];
  }
  return Number.isNaN(sum - lost) ? plain : sum - lost;
}

export function sumOf(items: readonly Value[], type: string): Value {
  if (type === 'double') return javaDouble(compensatedSum(items));
  const total = items.reduce<bigint>((sum, item) => sum + asLong(item as Numeric), 0n);
  return convertNumber(BigInt.asIntN(64, total), type === 'int' ? 'int' : 'long');
}

export function average(items: readonly Value[]): number {
  return items.length === 0 ? 0 : compensatedSum(items) / items.length;
}

function collector(collect: Collector): Opaque<Collector> {
  return new Opaque('Collector', collect);
}

function joining(separator = '', prefix = '', suffix = ''): Opaque<Collector> {
  return collector(
    (items) =>
      prefix +
      joinText(
        items.map((item) => toText(castValue(item, 'CharSequence'))),
        separator,
      ) +
      suffix,
  );
}

function suppliedMap(supply: Callback): JavaMap {
  return nonNull(castValue(supply(), 'Map')) as JavaMap;
}

function grouping(keyOf: Callback, newMap: Callback, downstream?: Opaque<Collector>): Opaque<Collector> {
  return collector((items) => {
    const groups = groupInto(suppliedMap(newMap), items, (item) => nonNull(keyOf(item)));
    if (downstream)
      for (const entry of groups.entries()) entry.value = downstream.content((entry.value as JavaList).items);
    return groups;
  });
}

function partitioning(test: Callback, downstream?: Opaque<Collector>): Opaque<Collector> {
  return grouping(test, () => linkedMap().putAll([false, true].map((side) => [side, new JavaList()])), downstream);
}

function toMap(
  keyOf: Callback,
  valueOf: Callback,
  combine?: Callback,
  newMap: Callback = () => new JavaMap(),
): Opaque<Collector> {
  return collector((items) => {
    const map = suppliedMap(newMap);
    for (const item of items) {
      const [key, value] = [keyOf(item), nonNull(valueOf(item))];
      if (combine) merge(map, key, value, combine);
      else if (!map.has(key)) map.put(key, value);
      else
        throw javaError(
          'IllegalStateException',
          `Duplicate key ${key} (attempted merging values ${map.get(key)} and ${value})`,
        );
    }
    return map;
  });
}

function numberCollectors(kind: string): GeneratedMember[] {
  const type = kind.toLowerCase();
  const numbers = (items: Value[], valueOf: Callback): Value[] => items.map((item) => castValue(valueOf(item), type));
  return [
    [
      `static Collector summing${kind}(To${kind}Function)`,
      (valueOf: Callback) => collector((items) => sumOf(numbers(items, valueOf), type)),
    ],
    [
      `static Collector summarizing${kind}(To${kind}Function)`,
      (valueOf: Callback) => collector((items) => summaryOf(kind, numbers(items, valueOf))),
    ],
    [
      `static Collector averaging${kind}(To${kind}Function)`,
      (valueOf: Callback) => collector((items) => javaDouble(average(numbers(items, valueOf)))),
    ],
  ];
}

export const COLLECTOR_CLASSES = [
  defineClass('Collector', { in: 'java.util.stream', lacksOthers: true }),
  defineClass(
    'Collectors',
    { in: 'java.util.stream', lacks: 'reducing' },
    {
      'static Collector toList()': () => collector((items) => new JavaList(items)),
      'static Collector toSet()': () => collector((items) => setOf(items)),
      'static Collector toCollection(Supplier)': (supply) =>
        collector((items) => {
          const collection = nonNull(castValue(supply(), 'Collection')) as JavaCollection;
          collection.addAll(items);
          return collection;
        }),
      'static Collector toMap(Function,Function)': toMap,
      'static Collector toMap(Function,Function,BinaryOperator)': toMap,
      'static Collector toMap(Function,Function,BinaryOperator,Supplier)': toMap,
      'static Collector counting()': () => collector((items) => BigInt(items.length)),
      'static Collector joining()': joining,
      'static Collector joining(CharSequence)': joining,
      'static Collector joining(CharSequence,CharSequence,CharSequence)': joining,
      'static Collector groupingBy(Function)': (keyOf) => grouping(keyOf, () => new JavaMap()),
      'static Collector groupingBy(Function,Collector)': (keyOf, downstream) =>
        grouping(keyOf, () => new JavaMap(), downstream),
      'static Collector groupingBy(Function,Supplier,Collector)': grouping,
      'static Collector partitioningBy(Predicate)': partitioning,
      'static Collector partitioningBy(Predicate,Collector)': partitioning,
      'static Collector mapping(Function,Collector)': (map, downstream) =>
        collector((items) => downstream.content(items.map((item) => map(item)))),
      'static Collector collectingAndThen(Collector,Function)': (first, finish) =>
        collector((items) => finish(first.content(items))),
      'static Collector maxBy(Comparator)': (order) => collector((items) => optional(greatest(items, order))),
      'static Collector minBy(Comparator)': (order) => collector((items) => optional(greatest(items, reversed(order)))),
    },
    () => ['Int', 'Long', 'Double'].flatMap(numberCollectors),
  ),
];
