// Where the server has no rule for ties, the moves of its heap decide them, so a sort would give another order.
import { Heap } from '../search/queries/lucene/heap.js';

/** The `size` items with the highest scores, best first. */
export function bestScores<T extends { score: number }>(items: Iterable<T>, size: number): T[] {
  const heap = new Heap<T>((left, right) => left.score < right.score);
  for (const item of items) {
    if (heap.size < size) heap.add(item);
    else if (!(item.score < heap.top.score)) heap.replaceTop(item);
  }
  return Array.from({ length: heap.size }, () => heap.pop()).reverse();
}

/** Merges lists that are each in the order of their keys. The order among equal keys shows in the last digit of sums. */
export function* mergeAscending<T extends { key: number }>(lists: readonly (readonly T[])[]): Generator<T> {
  type Cursor = { list: readonly T[]; at: number };
  const heap = new Heap<Cursor>((left, right) => left.list[left.at].key < right.list[right.at].key);
  for (const list of lists) if (list.length > 0) heap.add({ list, at: 0 });
  while (heap.size > 0) {
    const { list, at } = heap.top;
    yield list[at];
    if (at + 1 < list.length) heap.replaceTop({ list, at: at + 1 });
    else heap.pop();
  }
}
