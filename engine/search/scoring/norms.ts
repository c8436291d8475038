const EXACT_LENGTHS = 24;

/** A field's length as it comes back out of one byte: short ones are exact, the rest keep four significant bits. */
export function storedLength(length: number): number {
  if (length < EXACT_LENGTHS) return length;
  const excess = length - EXACT_LENGTHS;
  const droppedBits = Math.max(0, 32 - Math.clz32(excess) - 4);
  return EXACT_LENGTHS + ((excess >>> droppedBits) << droppedBits);
}

/** The norm of Lucene 6 and before: one over the root of the length, cut to three significant bits. */
export function storedInverseRoot(length: number): number {
  const norm = Math.fround(1 / Math.fround(Math.sqrt(length)));
  const step = 2 ** (Math.floor(Math.log2(norm)) - 2);
  return Math.floor(norm / step) * step;
}
