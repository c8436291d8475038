/** Builds a value on first use, so that tables and packages cost nothing at start-up. */
export function lazy<T>(build: () => T): () => T {
  let built: { value: T } | undefined;
  return () => (built ??= { value: build() }).value;
}
