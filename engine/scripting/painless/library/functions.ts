import type { JavaFunction } from '../../values/objects.js';
import { type Comparison, naturalOrder } from '../../values/order.js';
import { type Value, compareDoubles, equalValues, javaDouble } from '../../values/value.js';
import { type GeneratedMember, defineClass, parseSignature } from './class-definition.js';

type Call = JavaFunction['call'];

/** Those whose only use is to be passed to a method. */
const PLAIN_INTERFACES = {
  BiConsumer: 'void accept(def,def)',
  BiFunction: 'def apply(def,def)',
  BinaryOperator: 'def apply(def,def)',
  BiPredicate: 'boolean test(def,def)',
  Consumer: 'void accept(def)',

  ObjIntConsumer: 'void accept(def,int)',
  Supplier: 'def get()',
  ToDoubleFunction: 'double applyAsDouble(def)',
  ToIntFunction: 'int applyAsInt(def)',
  ToLongFunction: 'long applyAsLong(def)',
  UnaryOperator: 'def apply(def)',
};

const PRIMITIVES = Object.entries({ Int: 'int', Long: 'long', Double: 'double' });

/** Those of the streams of numbers. */
function primitiveInterfaces([kind, type]: [string, string]): [name: string, functional: string][] {
  return [
    [`${kind}Function`, `def apply(${type})`],
    [`${kind}Predicate`, `boolean test(${type})`],
    [`${kind}Consumer`, `void accept(${type})`],
    [`${kind}Supplier`, `${type} getAs${kind}()`],
    [`${kind}UnaryOperator`, `${type} applyAs${kind}(${type})`],
    [`${kind}BinaryOperator`, `${type} applyAs${kind}(${type},${type})`],
    ...PRIMITIVES.filter(([other]) => other !== kind).map(([other, result]): [string, string] => [
      `${kind}To${other}Function`,
      `${result} applyAs${other}(${type})`,
    ]),
  ];
}

function callMember(signature: string): GeneratedMember[] {
  const { parameters } = parseSignature(signature, 'Object');
  const boxed = (arg: Value, index: number): Value =>
    parameters[index] === 'double' ? javaDouble(arg as number) : arg;
  return [[signature, (self: Call, ...args: Value[]) => self(...args.map(boxed))]];
}

export function reversed(order: Comparison): Comparison {
  return (left, right) => order(right, left);
}

export function comparing(key: Call, order = naturalOrder): Comparison {
  return (left, right) => order(key(left), key(right));
}

function comparingDouble(key: (value: Value) => number): Comparison {
  return (left, right) => compareDoubles(key(left), key(right));
}

function then(first: Comparison, second: Comparison): Comparison {
  return (left, right) => first(left, right) || second(left, right);
}

function placingNulls(order: Comparison, side: number): Comparison {
  return (left, right) =>
    left === null || right === null ? side * (Number(left === null) - Number(right === null)) : order(left, right);
}

export const FUNCTION_CLASSES = [
  ...[...Object.entries(PLAIN_INTERFACES), ...PRIMITIVES.flatMap(primitiveInterfaces)].map(([name, functional]) =>
    defineClass(name, { in: 'java.util.function', functional, lacksOthers: true }, {}, () => callMember(functional)),
  ),
  defineClass(
    'Function',
    { in: 'java.util.function', functional: 'def apply(def)' },
    {
      'def apply(def)': (self, value) => self(value),
      'Function andThen(Function)': (self, after) => (value) => after(self(value)),
      'Function compose(Function)': (self, before) => (value) => self(before(value)),
      'static Function identity()': () => (value) => value,
    },
  ),
  defineClass(
    'Predicate',
    { in: 'java.util.function', functional: 'boolean test(def)' },
    {
      'boolean test(def)': (self, value) => self(value),
      'Predicate and(Predicate)': (self, other) => (value) => self(value) && other(value),
      'Predicate or(Predicate)': (self, other) => (value) => self(value) || other(value),
      'Predicate negate()': (self) => (value) => !self(value),
      'static Predicate isEqual(def)': (wanted) => (value) => equalValues(wanted, value),
    },
  ),
  defineClass(
    'Comparator',
    { in: 'java.util', functional: 'int compare(def,def)' },
    {
      'int compare(def,def)': (self, left, right) => self(left, right),
      'Comparator reversed()': reversed,
      'Comparator thenComparing(Comparator)': then,
      'Comparator thenComparing(Function,Comparator)': (self, key, order) => then(self, comparing(key, order)),
      'Comparator thenComparingDouble(ToDoubleFunction)': (self, key) => then(self, comparingDouble(key)),
      'Comparator thenComparingInt(ToIntFunction)': (self, key) => then(self, comparing(key)),
      'Comparator thenComparingLong(ToLongFunction)': (self, key) => then(self, comparing(key)),
      'static Comparator comparing(Function)': comparing,
      'static Comparator comparing(Function,Comparator)': comparing,
      'static Comparator comparingDouble(ToDoubleFunction)': comparingDouble,
      'static Comparator comparingInt(ToIntFunction)': comparing,
      'static Comparator comparingLong(ToLongFunction)': comparing,
      'static Comparator naturalOrder()': () => naturalOrder,
      'static Comparator reverseOrder()': () => reversed(naturalOrder),
      'static Comparator nullsFirst(Comparator)': (order) => placingNulls(order, -1),
      'static Comparator nullsLast(Comparator)': (order) => placingNulls(order, 1),
    },
  ),
];
