/**
 * A binary heap with the least item on top. Where the server has no rule for ties, the movements of such a heap
 * decide them, so a sort would not give the same order.
 */
export class Heap<T> {
  private readonly items: T[] = [];

  constructor(private readonly isLess: (left: T, right: T) => boolean) {}

  get size(): number {
    return this.items.length;
  }

  get top(): T {
    return this.items[0];
  }

  push(item: T): void {
    let at = this.items.push(item) - 1;
    for (let parent = (at - 1) >> 1; at > 0 && this.isBelow(at, parent); parent = (at - 1) >> 1) {
      this.swap(at, parent);
      at = parent;
    }
  }

  replaceTop(item: T): void {
    this.items[0] = item;
    this.sink(0);
  }

  pop(): T {
    this.swap(0, this.size - 1);
    const least = this.items.pop() as T;
    this.sink(0);
    return least;
  }

  private sink(at: number): void {
    const left = 2 * at + 1;
    const child = left + 1 < this.size && this.isBelow(left + 1, left) ? left + 1 : left;
    if (child >= this.size || !this.isBelow(child, at)) return;
    this.swap(at, child);
    this.sink(child);
  }

  private isBelow(left: number, right: number): boolean {
    return this.isLess(this.items[left], this.items[right]);
  }

  private swap(left: number, right: number): void {
    [this.items[left], this.items[right]] = [this.items[right], this.items[left]];
  }
}

/** The `size` items with the highest scores, best first. */
export function bestScores<T extends { score: number }>(items: Iterable<T>, size: number): T[] {
  const heap = new Heap<T>((left, right) => left.score < right.score);
  for (const item of items) {
    if (heap.size < size) heap.push(item);
    else if (!(item.score < heap.top.score)) heap.replaceTop(item);
  }
  return Array.from({ length: heap.size }, () => heap.pop()).reverse();
}

/** Merges lists that are each in the order of their keys. The order among equal keys shows in the last digit of sums. */
export function* mergeAscending<T extends { key: number }>(lists: readonly (readonly T[])[]): Generator<T> {
  type Cursor = { list: readonly T[]; at: number };
  const heap = new Heap<Cursor>((left, right) => left.list[left.at].key < right.list[right.at].key);
  for (const list of lists) if (list.length > 0) heap.push({ list, at: 0 });
  while (heap.size > 0) {
    const { list, at } = heap.top;
    yield list[at];
    if (at + 1 < list.length) heap.replaceTop({ list, at: at + 1 });
    else heap.pop();
  }
}
