import { illegalArgument } from '../../../errors.js';
import { JavaArray } from '../../values/collection.js';
import { spend } from '../../values/execution.js';
import { javaError, nonNull } from '../../values/java-error.js';
import { JavaList } from '../../values/list.js';
import { KeySet } from '../../values/map-views.js';
import { Opaque } from '../../values/objects.js';
import { type Comparison, naturalOrder } from '../../values/order.js';
import { type Value, javaDouble } from '../../values/value.js';
import { castValue } from '../runtime/casts.js';
import { type ClassDefinition, type GeneratedMember, defineClass } from './class-definition.js';
import { greatest } from './collections.js';
import { average, sumOf } from './collectors.js';
import { reversed } from './functions.js';
import { type Callback, Stream } from './stream.js';
import { summaryOf } from './summary-statistics.js';

const NUMBER_TYPES = { Int: 'int', Long: 'long', Double: 'double' };

function* limited(items: Iterable<Value>, limit: bigint): Generator<Value> {
  let left = limit;
  if (left === 0n) return;
  for (const item of items) {
    yield item;
    if (--left === 0n) return;
  }
}

function* range(type: string, from: number | bigint, to: number | bigint): Generator<Value> {
  for (let value = BigInt(from); value < to; value++, spend(1)) yield type === 'int' ? Number(value) : value;
}

function notNegative(count: bigint): bigint {
  if (count < 0n) throw illegalArgument(String(count));
  return count;
}

export function optional(value: Value | undefined, className = 'Optional'): Opaque<Value> {
  return new Opaque<Value>(className, value === undefined ? null : nonNull(value), (content) =>
    content === null ? `${className}.empty` : `${className}[${content}]`,
  );
}

function sorted(stream: Stream, order = naturalOrder): Stream {
  const all = new Stream(stream.className, stream.take());
  return new Stream(stream.className, [null]).expand(() => all.toArray().sort(order));
}

/** The members that the streams of objects and of numbers share. `kind` is empty, `Int`, `Long` or `Double`. */
function sharedMembers(kind: string, type: string): GeneratedMember[] {
  const [stream, maybe] = [`${kind}Stream`, `Optional${kind}`];
  const mapping = (name: string, className: string, itemType: string, takes: string): GeneratedMember => [
    `${className} ${name}(${takes})`,
    (self: Stream, map: Callback) => self.expand((item) => [castValue(map(item), itemType)], className),
  ];
  const reduce = (items: Value[], combine: Callback): Value | undefined =>
    items.length === 0 ? undefined : items.reduce((total, item) => castValue(combine(total, item), type));
  const forEach = (self: Stream, visit: Callback): unknown => self.find((item) => (visit(item), false));
  const first = (self: Stream): Value =>
    optional(
      self.find(() => true),
      maybe,
    );
  const others = Object.entries(NUMBER_TYPES).filter(([other]) => other !== kind);
  return [
    mapping('map', stream, type, kind ? `${kind}UnaryOperator` : 'Function'),
    ...others.map(([other, itemType]) =>
      mapping(`mapTo${other}`, `${other}Stream`, itemType, `${kind}To${other}Function`),
    ),
    ...(kind ? [mapping('mapToObj', 'Stream', 'def', `${kind}Function`)] : []),
    [
      `boolean allMatch(${kind}Predicate)`,
      (self: Stream, test: Callback<boolean>) => self.find((item) => !test(item)) === undefined,
    ],
    [`boolean anyMatch(${kind}Predicate)`, (self: Stream, test: Callback<boolean>) => self.find(test) !== undefined],
    [`boolean noneMatch(${kind}Predicate)`, (self: Stream, test: Callback<boolean>) => self.find(test) === undefined],
    ['long count()', (self: Stream) => self.toArray().length],
    [
      `${stream} distinct()`,
      (self: Stream, seen = new KeySet()) => self.expand((item) => (seen.add(item) ? [item] : [])),
    ],
    [
      `${stream} filter(${kind}Predicate)`,
      (self: Stream, test: Callback<boolean>) => self.expand((item) => (test(item) ? [item] : [])),
    ],
    [
      `${stream} flatMap(${kind}Function)`,
      (self: Stream, map: Callback) =>
        self.expand((item) => (castValue(map(item), stream) as Stream | null)?.take() ?? []),
    ],
    [
      `${stream} peek(${kind}Consumer)`,
      (self: Stream, visit: Callback) => self.expand((item) => (visit(item), [item])),
    ],
    [
      `${stream} limit(long)`,
      (self: Stream, count: bigint) => new Stream(stream, limited(self.take(), notNegative(count))),
    ],
    [
      `${stream} skip(long)`,
      (self: Stream, count: bigint, left = notNegative(count)) => self.expand((item) => (left-- > 0n ? [] : [item])),
    ],
    [`${stream} sorted()`, sorted],
    [`${maybe} findAny()`, first],
    [`${maybe} findFirst()`, first],
    [
      `${maybe} reduce(${kind}BinaryOperator)`,
      (self: Stream, combine: Callback) => optional(reduce(self.toArray(), combine), maybe),
    ],
    [
      `${type} reduce(${type},${kind}BinaryOperator)`,
      (self: Stream, start: Value, combine: Callback) => reduce([castValue(start, type), ...self.toArray()], combine),
    ],
    [`void forEach(${kind}Consumer)`, forEach],
    [`void forEachOrdered(${kind}Consumer)`, forEach],
    ['Iterator iterator()', (self: Stream) => new JavaList(self.toArray()).iterator()],
    [`${type}[] toArray()`, (self: Stream) => self.toArray()],
    [`static ${stream} empty()`, () => new Stream(stream, [])],
    [`static ${stream} of(${type}[])`, (items: Value[]) => new Stream(stream, items)],
    [
      `static ${stream} concat(${stream},${stream})`,
      (...parts: Stream[]) => new Stream(stream, parts).expand((part) => (part as Stream).take()),
    ],
  ];
}

function numberStreamClass(kind: string, type: string): ClassDefinition {
  const [stream, maybe] = [`${kind}Stream`, `Optional${kind}`];
  const widened = (className: string, itemType: string) => (self: Stream) =>
    self.expand((item) => [castValue(item, itemType)], className);
  const extreme = (order: Comparison) => (self: Stream) => optional(greatest(self.toArray(), order), maybe);
  const ranges: GeneratedMember[] = [
    ['DoubleStream asDoubleStream()', widened('DoubleStream', 'double')],
    [
      `static ${stream} range(${type},${type})`,
      (from: number, to: number) => new Stream(stream, range(type, from, to)),
    ],
    [
      `static ${stream} rangeClosed(${type},${type})`,
      (from: number, to: number) => new Stream(stream, range(type, from, BigInt(to) + 1n)),
    ],
  ];
  return defineClass(stream, { in: 'java.util.stream', lacksOthers: true }, {}, () => [
    ...sharedMembers(kind, type),
    ...(type === 'double' ? [] : ranges),
    [`${kind}SummaryStatistics summaryStatistics()`, (self: Stream) => summaryOf(kind, self.toArray())],
    ['Stream boxed()', widened('Stream', 'def')],
    [`${type} sum()`, (self: Stream) => sumOf(self.toArray(), type)],
    [`${maybe} max()`, extreme(naturalOrder)],
    [`${maybe} min()`, extreme(reversed(naturalOrder))],
    [
      'OptionalDouble average()',
      (self: Stream, items = self.toArray()) =>
        optional(items.length > 0 ? javaDouble(average(items)) : undefined, 'OptionalDouble'),
    ],
  ]);
}

function present({ content }: Opaque<Value>): Value {
  if (content === null) throw javaError('NoSuchElementException', 'No value present');
  return content;
}

function optionalMembers(kind: string, type: string): GeneratedMember[] {
  const name = `Optional${kind}`;
  return [
    [`${type} get${kind && `As${kind}`}()`, present],
    ['boolean isPresent()', (self: Opaque<Value>) => self.content !== null],
    [
      `void ifPresent(${kind}Consumer)`,
      (self: Opaque<Value>, visit: Callback) => self.content !== null && visit(self.content),
    ],
    [`${type} orElse(${type})`, (self: Opaque<Value>, other: Value) => self.content ?? castValue(other, type)],
    [
      `${type} orElseGet(${kind}Supplier)`,
      (self: Opaque<Value>, other: Callback) => self.content ?? castValue(other(), type),
    ],
    [`static ${name} empty()`, () => optional(undefined, name)],
    [`static ${name} of(${type})`, (value: Value) => optional(castValue(value, type), name)],
  ];
}

export const STREAM_CLASSES = [
  defineClass(
    'Stream',
    { in: 'java.util.stream', lacksOthers: true },
    {
      'def collect(Collector)': (self, collector) => collector.content(self.toArray()),
      'Optional max(Comparator)': (self, order) => optional(greatest(self.toArray(), order)),
      'Optional min(Comparator)': (self, order) => optional(greatest(self.toArray(), reversed(order))),
      'Stream sorted(Comparator)': sorted,
      'def toArray(IntFunction)': (self, create) => {
        const items = self.toArray();
        const { itemType } = nonNull(castValue(create(items.length), 'Object[]')) as JavaArray;
        return new JavaArray(
          itemType,
          items.map((item) => castValue(item, itemType)),
        );
      },
    },
    () => sharedMembers('', 'def'),
  ),
  defineClass(
    'Optional',
    { in: 'java.util', lacks: 'orElseThrow' },
    {
      'static Optional ofNullable(def)': (value) => optional(value ?? undefined),
      'Optional filter(Predicate)': (self, test) =>
        self.content === null || test(self.content) ? self : optional(undefined),
      'Optional map(Function)': (self, map) =>
        self.content === null ? self : optional(map(self.content) ?? undefined),
      'Optional flatMap(Function)': (self, map) =>
        self.content === null ? self : (nonNull(castValue(map(self.content), 'Optional')) as Opaque<Value>),
    },
    () => optionalMembers('', 'def'),
  ),
  ...Object.entries(NUMBER_TYPES).flatMap(([kind, type]) => [
    numberStreamClass(kind, type),
    defineClass(`Optional${kind}`, { in: 'java.util', lacks: 'orElseThrow' }, {}, () => optionalMembers(kind, type)),
  ]),
];
