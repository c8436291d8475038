import { hashOf } from '../scripting/values/value.js';

/** The order in which a Java `HashMap` gives back items put in under string keys. It shows in some responses. */
export function inHashMapOrder<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  let capacity = 16;
  while (items.length > capacity * 0.75) capacity *= 2;
  const slotOf = (item: T): number => {
    const hash = hashOf(keyOf(item));
    return (hash ^ (hash >>> 16)) & (capacity - 1);
  };
  return items
    .map((item) => ({ item, slot: slotOf(item) }))
    .sort((left, right) => left.slot - right.slot)
    .map(({ item }) => item);
}
