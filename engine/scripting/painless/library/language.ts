import { ExplainRequest } from '../../script-error.js';
import { JavaArray } from '../../values/collection.js';
import { running, spend } from '../../values/execution.js';
import { javaError, nonNull } from '../../values/java-error.js';
import { JavaList } from '../../values/list.js';
import { naturalOrder } from '../../values/order.js';
import { type Value, classNameOf, equalValues, hashOf, toText } from '../../values/value.js';
import { defineClass } from './class-definition.js';
import { fullName } from './registry.js';

function copyArray(from: Value, fromIndex: number, to: Value, toIndex: number, length: number): void {
  const [source, target] = [nonNull(from), nonNull(to)];
  if (!(source instanceof JavaArray && target instanceof JavaArray)) throw javaError('ArrayStoreException');
  const fits = (array: JavaArray, index: number): boolean => index >= 0 && index + length <= array.items.length;
  if (length < 0 || !fits(source, fromIndex) || !fits(target, toIndex))
    throw javaError('ArrayIndexOutOfBoundsException');
  if (source.itemType !== target.itemType && target.itemType !== 'def' && target.itemType !== 'Object')
    throw javaError('ArrayStoreException');
  spend(length);
  source.items.slice(fromIndex, fromIndex + length).forEach((item, index) => (target.items[toIndex + index] = item));
}

export const LANGUAGE_CLASSES = [
  defineClass(
    'Object',
    { in: 'java.lang' },
    {
      'boolean equals(Object)': equalValues,
      'int hashCode()': hashOf,
      'String toString()': toText,
    },
  ),
  defineClass('Comparable', { in: 'java.lang' }, { 'int compareTo(def)': naturalOrder }),
  defineClass(
    'Enum',
    { in: 'java.lang', extends: ['Comparable'] },
    {
      'String name()': (self) => self.name,
      'int ordinal()': (self) => self.ordinal,
    },
  ),
  defineClass(
    'Boolean',
    { in: 'java.lang', extends: ['Comparable'], takesNull: 'parseBoolean' },
    {
      'static Boolean TRUE': () => true,
      'static Boolean FALSE': () => false,
      'boolean booleanValue()': (self) => self,
      'static int compare(boolean,boolean)': naturalOrder,
      'static int hashCode(boolean)': hashOf,
      'static boolean logicalAnd(boolean,boolean)': (left, right) => left && right,
      'static boolean logicalOr(boolean,boolean)': (left, right) => left || right,
      'static boolean logicalXor(boolean,boolean)': (left, right) => left !== right,
      'static boolean parseBoolean(String)': (text: string | null) => text?.toLowerCase() === 'true',
      'static String toString(boolean)': toText,
      'static Boolean valueOf(boolean)': (value) => value,
    },
  ),
  defineClass(
    'System',
    { in: 'java.lang' },
    {
      'static void arraycopy(Object,int,Object,int,int)': copyArray,
      'static long currentTimeMillis()': () => running().node.now(),
      'static long nanoTime()': () => BigInt(running().node.now()) * 1_000_000n,
    },
  ),
  defineClass(
    'Objects',
    { in: 'java.util', lacks: 'deepEquals', takesNull: 'toString' },
    {
      'static int compare(def,def,Comparator)': (left, right, order) => (left === right ? 0 : order(left, right)),
      'static boolean equals(Object,Object)': equalValues,
      'static int hash(Object[])': (items) => new JavaList(items).hashCode(),
      'static int hashCode(Object)': hashOf,
      'static boolean isNull(Object)': (value) => value === null,
      'static boolean nonNull(Object)': (value) => value !== null,
      'static def requireNonNull(def)': (value) => nonNull(value),
      'static def requireNonNull(def,String)': (value, message) => {
        if (value === null) throw javaError('NullPointerException', message);
        return value;
      },
      'static String toString(Object)': toText,
      'static String toString(Object,String)': (value, fallback) => toText(value ?? fallback),
    },
  ),
  defineClass(
    'Debug',
    { in: 'org.elasticsearch.painless.api' },
    {
      'static void explain(Object)': (subject) => {
        const name = subject === null ? undefined : fullName(classNameOf(subject));
        throw new ExplainRequest({
          painless_class: name,
          to_string: toText(subject),
          java_class: name?.replace(/(?<=[A-Z]\w*)\./g, '$'),
        });
      },
    },
  ),
];
