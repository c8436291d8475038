import type { ShardReader } from '../store/reader.js';

/** The objects of the nested field `path` that lie within `doc`, at any depth, in the order of the index. */
export function nestedObjectsOf(reader: ShardReader, doc: number, path: string): number[] {
  const root = reader.rootOf(doc);
  const outer = reader.indexed(doc).nested ?? [];
  const found: number[] = [];
  for (let candidate = root - 1; candidate >= 0 && reader.rootOf(candidate) === root; candidate--) {
    const place = reader.indexed(candidate).nested ?? [];
    const isWithin = outer.every(
      (step, depth) => place[depth]?.path === step.path && place[depth].offset === step.offset,
    );
    if (isWithin && place.at(-1)?.path === path) found.push(candidate);
  }
  return found.reverse();
}
