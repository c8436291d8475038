import { HAS_GET_BY_PATH } from '../../../dialects/traits/scripting.js';
import { illegalArgument, unsupported } from '../../../errors.js';
import { javaError } from '../../values/java-error.js';
import { JavaList } from '../../values/list.js';
import { JavaMap } from '../../values/map.js';
import { type Value, equalValues } from '../../values/value.js';
import { type ClassDefinition, type ClassOptions, defineClass } from './class-definition.js';

/** Follows a dotted path through maps and lists. Without a fallback, a missing step is an error. */
export function getByPath(root: Value, path: string, fallback?: Value): Value {
  if (path === '') throw illegalArgument('Missing path');
  if (path.endsWith('.')) throw illegalArgument(`Trailing '.' in path [${path}]`);
  let current: Value | undefined = root;
  for (const [index, step] of path.split('.').entries()) {
    if (step === '') throw illegalArgument(`Extra '.' in path [${path}] at index [${index}]`);
    if (current instanceof JavaMap) {
      current = current.has(step) ? current.get(step) : undefined;
    } else if (current instanceof JavaList) {
      if (!/^-?\d+$/.test(step))
        throw illegalArgument(
          `Could not parse [${step}] as a int index into list at path [${path}] and index [${index}]`,
        );
      current = Number(step) < current.size ? current.get(Number(step)) : undefined;
    } else if (current !== undefined) {
      throw illegalArgument(`Non-container at [${step}], index [${index}] in path [${path}]`);
    }
  }
  if (current === undefined && fallback === undefined) throw illegalArgument(`Could not find value at path [${path}]`);
  return current === undefined ? (fallback ?? null) : current;
}

/** A copy stands in for a view of part of a collection, which is right as long as nobody writes through it. */
export function refuseWritesToView(): never {
  throw unsupported('changing a collection through a view of a part of it in Painless');
}

function subList(list: JavaList, from: number, to: number): JavaList {
  if (from < 0 || to > list.size)
    throw javaError('IndexOutOfBoundsException', from < 0 ? `fromIndex = ${from}` : `toIndex = ${to}`);
  if (from > to) throw illegalArgument(`fromIndex(${from}) > toIndex(${to})`);
  return new JavaList(list.items.slice(from, to), 'List', refuseWritesToView);
}

function filled(list: JavaList, exception = 'NoSuchElementException'): JavaList {
  if (list.size === 0) throw javaError(exception);
  return list;
}

const removeFirst = (self: JavaList): Value => filled(self).removeAt(0);
const removeLast = (self: JavaList): Value => filled(self).removeAt(self.size - 1);
const addFirst = (self: JavaList, item: Value): boolean => (self.insert(0, item), true);
const add = (self: JavaList, item: Value): boolean => self.add(item);

function rowClass(name: string, options: Omit<ClassOptions, 'in'>): ClassDefinition {
  return defineClass(
    name,
    { in: 'java.util', ...options },
    {
      'new()': () => new JavaList([], name),
      'new(Collection)': (items) => new JavaList(items.toArray(), name),
    },
    () => [['def clone()', (self: JavaList) => new JavaList(self.toArray(), name)]],
  );
}

export const LIST_CLASSES = [
  defineClass(
    'List',
    { in: 'java.util', extends: ['Collection'], lacks: 'listIterator', eras: { getByPath: HAS_GET_BY_PATH } },
    {
      'void add(int,def)': (self, index, item) => self.insert(index, item),
      'boolean addAll(int,Collection)': (self, index, other) => {
        if (index < 0 || index > self.size)
          throw javaError('IndexOutOfBoundsException', `Index: ${index}, Size: ${self.size}`);
        const items = other.toArray();
        items.forEach((item, offset) => self.insert(index + offset, item));
        return items.length > 0;
      },
      'def get(int)': (self, index) => self.get(index),
      'def set(int,def)': (self, index, item) => self.set(index, item),
      'def remove(int)': (self, index) => self.removeAt(index),
      'int getLength()': (self) => self.size,
      'int indexOf(def)': (self, item) => self.indexOf(item),
      'int lastIndexOf(def)': (self, item) => self.toArray().findLastIndex((other) => equalValues(item, other)),
      'void replaceAll(UnaryOperator)': (self, map) => self.rewrite(self.toArray().map((item) => map(item))),
      'void sort(Comparator)': (self, order) => self.sort(order),
      'List subList(int,int)': subList,
      'Object getByPath(String)': getByPath,
      'Object getByPath(String,Object)': getByPath,
    },
  ),
  defineClass(
    'Queue',
    { in: 'java.util', extends: ['Collection'] },
    {
      'def element()': (self) => filled(self).get(0),
      'boolean offer(def)': add,
      'def peek()': (self) => self.items.at(0),
      'def poll()': (self) => (self.size > 0 ? removeFirst(self) : null),
      'def remove()': removeFirst,
    },
  ),
  defineClass(
    'Deque',
    { in: 'java.util', extends: ['Queue'], lacks: 'descendingIterator removeLastOccurrence' },
    {
      'void addFirst(def)': addFirst,
      'void addLast(def)': add,
      'def getFirst()': (self) => filled(self).get(0),
      'def getLast()': (self) => filled(self).get(self.size - 1),
      'boolean offerFirst(def)': addFirst,
      'boolean offerLast(def)': add,
      'def peekFirst()': (self) => self.items.at(0),
      'def peekLast()': (self) => self.items.at(-1),
      'def pollFirst()': (self) => (self.size > 0 ? removeFirst(self) : null),
      'def pollLast()': (self) => (self.size > 0 ? removeLast(self) : null),
      'def pop()': removeFirst,
      'void push(def)': addFirst,
      'boolean remove(def)': (self, item) => self.remove(item),
      'def removeFirst()': removeFirst,
      'def removeLast()': removeLast,
      'boolean removeFirstOccurrence(def)': (self, item) => self.remove(item),
    },
  ),
  rowClass('ArrayList', { extends: ['List'], lacks: 'trimToSize' }),
  rowClass('LinkedList', { extends: ['Deque', 'List'] }),
  rowClass('ArrayDeque', { extends: ['Deque'] }),
  defineClass(
    'Stack',
    { in: 'java.util', extends: ['List'], lacksOthers: true },
    {
      'new()': () => new JavaList([], 'Stack'),
      'def push(def)': (self, item) => (self.add(item), item),
      'def pop()': (self) => removeLast(filled(self, 'EmptyStackException')),
      'def peek()': (self) => filled(self, 'EmptyStackException').get(self.size - 1),
      'boolean empty()': (self) => self.size === 0,
    },
  ),
];
