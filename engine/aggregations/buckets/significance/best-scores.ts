/**
 * The `size` items with the highest scores, best first. The server keeps them in a binary heap and has no rule for
 * ties, so the heap's own movements decide those, and terms with equal counts tie all the time.
 */
export function bestScores<T extends { score: number }>(items: Iterable<T>, size: number): T[] {
  const heap: T[] = [];
  const isBelow = (left: number, right: number): boolean => heap[left].score < heap[right].score;
  const swap = (left: number, right: number): void => {
    [heap[left], heap[right]] = [heap[right], heap[left]];
  };
  const sink = (at: number): void => {
    const left = 2 * at + 1;
    const child = left + 1 < heap.length && isBelow(left + 1, left) ? left + 1 : left;
    if (child >= heap.length || !isBelow(child, at)) return;
    swap(at, child);
    sink(child);
  };
  for (const item of items) {
    if (heap.length < size) {
      for (let at = heap.push(item) - 1; at > 0 && isBelow(at, (at - 1) >> 1); at = (at - 1) >> 1)
        swap(at, (at - 1) >> 1);
    } else if (!(item.score < heap[0].score)) {
      heap[0] = item;
      sink(0);
    }
  }
  const ascending: T[] = [];
  while (heap.length > 0) {
    swap(0, heap.length - 1);
    ascending.push(heap.pop() as T);
    sink(0);
  }
  return ascending.reverse();
}
