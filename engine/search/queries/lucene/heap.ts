/** A binary heap with the least item on top. Where items tie, results depend on its moves, which are the usual ones. */
export class Heap<T> {
  private readonly items: T[] = [];

  constructor(private readonly isLess: (left: T, right: T) => boolean) {}

  get size(): number {
    return this.items.length;
  }

  get top(): T {
    return this.items[0];
  }

  add(item: T): void {
    const { items } = this;
    let at = items.length;
    for (; at > 0 && this.isLess(item, items[(at - 1) >> 1]); at = (at - 1) >> 1) items[at] = items[(at - 1) >> 1];
    items[at] = item;
  }

  pop(): T {
    const [top, last] = [this.top, this.items.pop() as T];
    if (this.size > 0) this.replaceTop(last);
    return top;
  }

  replaceTop(item: T): void {
    const { items, isLess } = this;
    let at = 0;
    for (let left = 1; left < items.length; left = 2 * at + 1) {
      const child = left + 1 < items.length && isLess(items[left + 1], items[left]) ? left + 1 : left;
      if (!isLess(items[child], item)) break;
      items[at] = items[child];
      at = child;
    }
    items[at] = item;
  }
}
