import { illegalArgument } from '../../../errors.js';
import { type JavaCollection, refuseChanges } from '../../values/collection.js';
import { BYTES_PER_ITEM, allocate } from '../../values/execution.js';
import { javaError } from '../../values/java-error.js';
import { JavaList } from '../../values/list.js';
import { KeySet, setOf } from '../../values/map-views.js';
import { JavaMap } from '../../values/map.js';
import { type Comparison, naturalOrder } from '../../values/order.js';
import { type Value, equalValues } from '../../values/value.js';
import { defineClass } from './class-definition.js';
import { reversed } from './functions.js';

const READ_ONLY = refuseChanges();

function frozenList(items: Value[]): JavaList {
  return new JavaList(items, 'List', READ_ONLY);
}

function frozenMap(map = new JavaMap()): JavaMap {
  return new JavaMap(map.table, 'Map', READ_ONLY);
}

function frozenSet(set: JavaCollection = new KeySet()): KeySet {
  return new KeySet(frozenMap((set instanceof KeySet ? set : setOf(set.toArray())).map), 'Set');
}

/** The first of the greatest items. */
export function greatest(items: readonly Value[], order: Comparison): Value | undefined {
  return items.length === 0 ? undefined : items.reduce((best, item) => (order(item, best) > 0 ? item : best));
}

function max(collection: JavaCollection, order = naturalOrder): Value {
  if (collection.size === 0) throw javaError('NoSuchElementException');
  return greatest(collection.toArray(), order) ?? null;
}

function binarySearch(list: JavaList, wanted: Value, order = naturalOrder): number {
  let [low, high] = [0, list.size - 1];
  while (low <= high) {
    const middle = (low + high) >> 1;
    const side = order(list.get(middle), wanted);
    if (side === 0) return middle;
    if (side < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -low - 1;
}

export const COLLECTIONS_CLASSES = [
  defineClass(
    'Arrays',
    { in: 'java.util', lacks: 'deepEquals deepHashCode deepToString' },
    {
      'static List asList(Object[])': (items) =>
        new JavaList(items, 'List', (resizes) => resizes && READ_ONLY(resizes)),
    },
  ),
  defineClass(
    'Collections',
    { in: 'java.util', lacksOthers: true },
    {
      'static List EMPTY_LIST': () => frozenList([]),
      'static Map EMPTY_MAP': frozenMap,
      'static Set EMPTY_SET': frozenSet,
      'static List emptyList()': () => frozenList([]),
      'static Map emptyMap()': frozenMap,
      'static Set emptySet()': frozenSet,
      'static boolean addAll(Collection,def[])': (collection, items) => collection.addAll(items),
      'static int binarySearch(List,def)': binarySearch,
      'static int binarySearch(List,def,Comparator)': binarySearch,
      'static boolean disjoint(Collection,Collection)': (left, right) =>
        !left.toArray().some((item) => right.contains(item)),
      'static void fill(List,def)': (list, item) => list.rewrite(list.toArray().fill(item)),
      'static int frequency(Collection,def)': (items, wanted) =>
        items.toArray().filter((item) => equalValues(wanted, item)).length,
      'static def max(Collection)': max,
      'static def max(Collection,Comparator)': max,
      'static def min(Collection)': (items) => max(items, reversed(naturalOrder)),
      'static def min(Collection,Comparator)': (items, order) => max(items, reversed(order)),
      'static List nCopies(int,def)': (count, item) => {
        if (count < 0) throw illegalArgument(`List length = ${count}`);
        allocate(BYTES_PER_ITEM * count);
        return frozenList(new Array<Value>(count).fill(item));
      },
      'static void reverse(List)': (list) => list.rewrite(list.toArray().reverse()),
      'static Comparator reverseOrder()': () => reversed(naturalOrder),
      'static Comparator reverseOrder(Comparator)': reversed,
      'static Set singleton(def)': (item) => frozenSet(setOf([item])),
      'static List singletonList(def)': (item) => frozenList([item]),
      'static Map singletonMap(def,def)': (key, value) => frozenMap(new JavaMap().putAll([[key, value]])),
      'static void sort(List)': (list) => list.sort(naturalOrder),
      'static void sort(List,Comparator)': (list, order) => list.sort(order),
      'static void swap(List,int,int)': (list, first, second) => list.set(first, list.set(second, list.get(first))),
      'static List unmodifiableList(List)': (list) => frozenList(list.items),
      'static Map unmodifiableMap(Map)': frozenMap,
      'static Set unmodifiableSet(Set)': frozenSet,
    },
  ),
];
