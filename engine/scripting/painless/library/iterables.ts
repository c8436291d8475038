import { unsupported } from '../../../errors.js';
import type { JavaCollection } from '../../values/collection.js';
import { joinText } from '../../values/execution.js';
import { JavaList } from '../../values/list.js';
import { type JavaMap, linkedMap } from '../../values/map.js';
import { type Value, toText } from '../../values/value.js';
import { castValue } from '../runtime/casts.js';
import { type Numeric, asDouble } from '../runtime/primitives.js';
import { defineClass } from './class-definition.js';
import { Stream } from './stream.js';

/** Sorts items into lists by a key. */
export function groupInto(groups: JavaMap, items: Iterable<Value>, keyOf: (item: Value) => Value): JavaMap {
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.put(key, new JavaList(), true);
    (groups.get(key) as JavaList).add(item);
  }
  return groups;
}

export function firstResult<T>(items: readonly T[], compute: (item: T) => Value): Value {
  for (const item of items) {
    const result = compute(item);
    if (result !== null) return result;
  }
  return null;
}

function sum(self: JavaCollection, valueOf: (item: Value) => number): number {
  return self.toArray().reduce<number>((total, item) => total + valueOf(item), 0);
}

export const ITERABLE_CLASSES = [
  defineClass(
    'Iterator',
    { in: 'java.util' },
    {
      'boolean hasNext()': (self) => self.hasNext(),
      'def next()': (self) => self.next(),
      'void remove()': (self) => self.remove(),
      'void forEachRemaining(Consumer)': (self, visit) => {
        while (self.hasNext()) visit(self.next());
      },
    },
  ),
  defineClass(
    'Iterable',
    { in: 'java.lang', lacks: 'spliterator' },
    {
      'void forEach(Consumer)': (self, visit) => self.forEach((item) => visit(item)),
      'Iterator iterator()': (self) => self.iterator(),
      'boolean any(Predicate)': (self, test) => self.toArray().some((item) => test(item)),
      'boolean every(Predicate)': (self, test) => self.toArray().every((item) => test(item)),
      'Collection asCollection()': (self) => self,
      'List asList()': (self) => (self instanceof JavaList ? self : new JavaList(self.toArray())),
      'def each(Consumer)': (self, visit) => (self.forEach((item) => visit(item)), self),
      'def eachWithIndex(ObjIntConsumer)': (self, visit) => (self.forEach(visit), self),
      'List findResults(Function)': (self, map) =>
        new JavaList(
          self
            .toArray()
            .map((item) => map(item))
            .filter((item) => item !== null),
        ),
      'Map groupBy(Function)': (self, keyOf) => groupInto(linkedMap(), self.toArray(), keyOf),
      'String join(String)': (self, separator) => joinText(self.toArray().map(toText), separator),
      'double sum()': (self) =>
        sum(self, (item) => asDouble(castValue(castValue(item, 'Number'), 'double') as Numeric)),
      'double sum(ToDoubleFunction)': sum,
    },
  ),
  defineClass(
    'Collection',
    { in: 'java.util', extends: ['Iterable'] },
    {
      'boolean add(def)': (self, item) => self.add(item),
      'boolean addAll(Collection)': (self, other) => self.addAll(other.toArray()),
      'void clear()': (self) => self.removeIf(() => true),
      'boolean contains(def)': (self, item) => self.contains(item),
      'boolean containsAll(Collection)': (self, other) => other.toArray().every((item) => self.contains(item)),
      'boolean isEmpty()': (self) => self.size === 0,
      'boolean removeAll(Collection)': (self, other) => self.removeIf((item) => other.contains(item)),
      'boolean removeIf(Predicate)': (self, test) => self.removeIf((item) => test(item)),
      'boolean retainAll(Collection)': (self, other) => self.removeIf((item) => !other.contains(item)),
      'int size()': (self) => self.size,
      'Stream stream()': (self) => new Stream('Stream', self.toArray()),
      'def[] toArray()': (self) => self.toArray(),
      'def[] toArray(def[])': (self, items) => {
        if (items.length > 0) throw unsupported('[toArray] into an array that is not empty in Painless');
        return self.toArray();
      },
      'List collect(Function)': (self, map) => new JavaList(self.toArray().map((item) => map(item))),
      'def collect(Collection,Function)': (self, into, map) => (
        into.addAll(self.toArray().map((item) => map(item))),
        into
      ),
      'def find(Predicate)': (self, test) => self.toArray().find((item) => test(item)),
      'List findAll(Predicate)': (self, test) => new JavaList(self.toArray().filter((item) => test(item))),
      'def findResult(Function)': (self, map) => firstResult(self.toArray(), map),
      'def findResult(def,Function)': (self, fallback, map) => firstResult(self.toArray(), map) ?? fallback,
      'List split(Predicate)': (self, test) => {
        const sides = [new JavaList(), new JavaList()];
        self.forEach((item) => sides[test(item) ? 0 : 1].add(item));
        return new JavaList(sides);
      },
    },
  ),
];
