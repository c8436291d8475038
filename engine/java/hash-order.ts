/** `String.hashCode`. */
export function stringHash(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash;
}

function bucketOf(key: string, capacity: number): number {
  const hash = stringHash(key);
  return (hash ^ (hash >>> 16)) & (capacity - 1);
}

/** The order in which a Java `HashMap` gives these entries back. It shows in `matched_queries` and in descriptions. */
export function inHashOrder<T>(entries: ReadonlyMap<string, T>, initialCapacity = 16): Map<string, T> {
  let capacity = initialCapacity;
  while (entries.size > capacity * 0.75) capacity *= 2;
  return new Map([...entries].sort(([left], [right]) => bucketOf(left, capacity) - bucketOf(right, capacity)));
}

/** The same for a copy of such a map, whose table is only as large as it needs to be. */
export function inCopiedHashOrder<T>(entries: ReadonlyMap<string, T>): Map<string, T> {
  return inHashOrder(inHashOrder(entries), 2 ** Math.ceil(Math.log2(Math.trunc(entries.size / 0.75 + 1))));
}
