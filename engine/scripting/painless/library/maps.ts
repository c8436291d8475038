import { HAS_GET_BY_PATH } from '../../../dialects/traits/scripting.js';
import { javaError, nonNull } from '../../values/java-error.js';
import { JavaList } from '../../values/list.js';
import { EntrySet, KeySet, MapValues, setOf } from '../../values/map-views.js';
import { HashTable, JavaMap, type MapEntry, SortedTable, linkedMap } from '../../values/map.js';
import { type Comparison, naturalOrder } from '../../values/order.js';
import { type Value, equalValues } from '../../values/value.js';
import { castValue } from '../runtime/casts.js';
import { defineClass } from './class-definition.js';
import { comparing } from './functions.js';
import { firstResult } from './iterables.js';
import { getByPath } from './lists.js';

type OnEntry<Result> = (key: Value, value: Value) => Result;

function visit(map: JavaMap, action: OnEntry<unknown>): JavaMap {
  new EntrySet(map).forEach((entry) => action((entry as MapEntry).key, (entry as MapEntry).value));
  return map;
}

/** A computed `null` removes the key. */
function store(map: JavaMap, key: Value, value: Value): Value {
  if (value === null) map.remove(key);
  else map.put(key, value, true);
  return value;
}

export function merge(map: JavaMap, key: Value, value: Value, combine: OnEntry<Value>): Value {
  const present = map.get(key);
  return store(map, key, present === null ? nonNull(value) : combine(present, value));
}

function treeMap(order?: Comparison): JavaMap {
  return new JavaMap(new SortedTable(order), 'TreeMap');
}

function emptyLike(map: JavaMap): JavaMap {
  return map.table instanceof SortedTable ? treeMap() : linkedMap();
}

function copy(map: JavaMap): JavaMap {
  return new JavaMap(new HashTable(map.size)).putAll(map.pairs());
}

function holds(map: JavaMap, key: Value, value: Value): boolean {
  return map.has(key) && equalValues(map.get(key), value);
}

function endKey(map: JavaMap, end: 0 | -1): Value {
  const entry = map.entries().at(end);
  if (!entry) throw javaError('NoSuchElementException');
  return entry.key;
}

/** The nearest key on one side of a given one. */
function neighbour(map: JavaMap, key: Value, side: 1 | -1, inclusive: boolean): Value | undefined {
  const { order } = map.table as SortedTable;
  const beyond = map.entries().filter((entry) => side * order(entry.key, key) >= (inclusive ? 0 : 1));
  return beyond.at(side === 1 ? 0 : -1)?.key;
}

function byEntry(part: 'key' | 'value', order = naturalOrder): Comparison {
  return comparing((entry) => (nonNull(castValue(entry, 'Map.Entry')) as MapEntry)[part], order);
}

export const MAP_CLASSES = [
  defineClass(
    'Map',
    { in: 'java.util', eras: { getByPath: HAS_GET_BY_PATH } },
    {
      'void clear()': (self) => new EntrySet(self).removeIf(() => true),
      'def compute(def,BiFunction)': (self, key, compute) => store(self, key, compute(key, self.get(key))),
      'def computeIfAbsent(def,Function)': (self, key, compute) => self.get(key) ?? store(self, key, compute(key)),
      'def computeIfPresent(def,BiFunction)': (self, key, compute) =>
        self.get(key) === null ? null : store(self, key, compute(key, self.get(key))),
      'boolean containsKey(def)': (self, key) => self.has(key),
      'boolean containsValue(def)': (self, value) => new MapValues(self).contains(value),
      'Set entrySet()': (self) => new EntrySet(self),
      'void forEach(BiConsumer)': visit,
      'def get(def)': (self, key) => self.get(key),
      'def getOrDefault(def,def)': (self, key, fallback) => (self.has(key) ? self.get(key) : fallback),
      'boolean isEmpty()': (self) => self.size === 0,
      'Set keySet()': (self) => new KeySet(self, 'Set', false),
      'def merge(def,def,BiFunction)': merge,
      'def put(def,def)': (self, key, value) => self.put(key, value),
      'void putAll(Map)': (self, other) => self.putAll(other.pairs()),
      'def putIfAbsent(def,def)': (self, key, value) => self.get(key) ?? self.put(key, value),
      'def remove(def)': (self, key) => self.remove(key),
      'boolean remove(def,def)': (self, key, value) => holds(self, key, value) && (self.remove(key), true),
      'def replace(def,def)': (self, key, value) => (self.has(key) ? self.put(key, value) : null),
      'boolean replace(def,def,def)': (self, key, old, value) => holds(self, key, old) && (self.put(key, value), true),
      'void replaceAll(BiFunction)': (self, map) => visit(self, (key, value) => self.put(key, map(key, value))),
      'int size()': (self) => self.size,
      'Collection values()': (self) => new MapValues(self),
      'Object getByPath(String)': getByPath,
      'Object getByPath(String,Object)': getByPath,
      'List collect(BiFunction)': (self, map) => new JavaList(self.pairs().map((pair) => map(...pair))),
      'def collect(Collection,BiFunction)': (self, into, map) => (
        into.addAll(self.pairs().map((pair) => map(...pair))),
        into
      ),
      'int count(BiPredicate)': (self, test) => self.pairs().filter((pair) => test(...pair)).length,
      'def each(BiConsumer)': visit,
      'boolean every(BiPredicate)': (self, test) => self.pairs().every((pair) => test(...pair)),
      'Map.Entry find(BiPredicate)': (self, test) => self.entries().find(({ key, value }) => test(key, value)),
      'Map findAll(BiPredicate)': (self, test) => emptyLike(self).putAll(self.pairs().filter((pair) => test(...pair))),
      'def findResult(BiFunction)': (self, map) => firstResult(self.pairs(), (pair) => map(...pair)),
      'def findResult(def,BiFunction)': (self, fallback, map) =>
        firstResult(self.pairs(), (pair) => map(...pair)) ?? fallback,
      'List findResults(BiFunction)': (self, map) =>
        new JavaList(
          self
            .pairs()
            .map((pair) => map(...pair))
            .filter((item) => item !== null),
        ),
      'Map groupBy(BiFunction)': (self, groupOf) => {
        const groups = linkedMap();
        for (const [key, value] of self.pairs()) {
          const group = groupOf(key, value);
          ((groups.get(group) ?? store(groups, group, emptyLike(self))) as JavaMap).put(key, value);
        }
        return groups;
      },
    },
  ),
  defineClass(
    'Map.Entry',
    { in: 'java.util' },
    {
      'def getKey()': (self) => self.key,
      'def getValue()': (self) => self.value,
      'def setValue(def)': (self, value) => {
        self.guard?.(false);
        const previous = self.value;
        self.value = value;
        return previous;
      },
      'static Comparator comparingByKey()': () => byEntry('key'),
      'static Comparator comparingByKey(Comparator)': (order) => byEntry('key', order),
      'static Comparator comparingByValue()': () => byEntry('value'),
      'static Comparator comparingByValue(Comparator)': (order) => byEntry('value', order),
    },
  ),
  defineClass(
    'HashMap',
    { in: 'java.util', extends: ['Map'] },
    {
      'new()': () => new JavaMap(),
      'new(Map)': copy,
      'def clone()': (self) => (self.className === 'HashMap' ? copy(self) : linkedMap().putAll(self.pairs())),
    },
  ),
  defineClass(
    'LinkedHashMap',
    { in: 'java.util', extends: ['HashMap'] },
    {
      'new()': linkedMap,
      'new(Map)': (other) => linkedMap().putAll(other.pairs()),
    },
  ),
  defineClass(
    'TreeMap',
    { in: 'java.util', extends: ['Map'], lacksOthers: true },
    {
      'new()': treeMap,
      'new(Comparator)': treeMap,
      'def firstKey()': (self) => endKey(self, 0),
      'def lastKey()': (self) => endKey(self, -1),
      'Map.Entry firstEntry()': (self) => self.entries().at(0),
      'Map.Entry lastEntry()': (self) => self.entries().at(-1),
      'def ceilingKey(def)': (self, key) => neighbour(self, key, 1, true),
      'def higherKey(def)': (self, key) => neighbour(self, key, 1, false),
      'def floorKey(def)': (self, key) => neighbour(self, key, -1, true),
    },
  ),
  defineClass(
    'Set',
    { in: 'java.util', extends: ['Collection'] },
    { 'boolean remove(def)': (self, item) => self.remove(item) },
  ),
  defineClass(
    'HashSet',
    { in: 'java.util', extends: ['Set'], lacks: 'clone' },
    {
      'new()': () => new KeySet(),
      'new(Collection)': (items) =>
        setOf(items.toArray(), new KeySet(new JavaMap(new HashTable(Math.max(11, items.size))))),
    },
  ),
  defineClass(
    'LinkedHashSet',
    { in: 'java.util', extends: ['HashSet'] },
    {
      'new()': () => new KeySet(linkedMap(), 'LinkedHashSet'),
      'new(Collection)': (items) => setOf(items.toArray(), new KeySet(linkedMap(), 'LinkedHashSet')),
    },
  ),
  defineClass(
    'TreeSet',
    { in: 'java.util', extends: ['Set'], lacksOthers: true },
    {
      'new()': () => new KeySet(treeMap(), 'TreeSet'),
      'new(Comparator)': (order) => new KeySet(treeMap(order), 'TreeSet'),
      'def first()': (self) => endKey(self.map, 0),
      'def last()': (self) => endKey(self.map, -1),
      'def ceiling(def)': (self, item) => neighbour(self.map, item, 1, true),
      'def higher(def)': (self, item) => neighbour(self.map, item, 1, false),
      'def floor(def)': (self, item) => neighbour(self.map, item, -1, true),
      'def lower(def)': (self, item) => neighbour(self.map, item, -1, false),
    },
  ),
];
