import type { CharTest } from './syntax.js';

/** Java maps one code point to one: where the full mapping gives several, the character stays. */
function mapCase(codePoint: number, mapped: string): number {
  const [first, second] = mapped;
  return second === undefined ? (first.codePointAt(0) ?? codePoint) : codePoint;
}

export function upperCaseOf(codePoint: number): number {
  return mapCase(codePoint, String.fromCodePoint(codePoint).toUpperCase());
}

export function lowerCaseOf(codePoint: number): number {
  const dottedCapitalI = 0x130;
  return codePoint === dottedCapitalI ? 0x69 : mapCase(codePoint, String.fromCodePoint(codePoint).toLowerCase());
}

/** Maps the characters that the flags count as the same to one. Without `u`, only ASCII has case. */
export function caseFolder(flags: ReadonlySet<string>): (codePoint: number) => number {
  if (!flags.has('i')) return (codePoint) => codePoint;
  if (flags.has('u')) return (codePoint) => lowerCaseOf(upperCaseOf(codePoint));
  return (codePoint) => (codePoint >= 0x41 && codePoint <= 0x5a ? codePoint + 0x20 : codePoint);
}

export function rangeTest(low: number, high: number, flags: ReadonlySet<string>): CharTest {
  const within: CharTest = (codePoint) => codePoint >= low && codePoint <= high;
  if (!flags.has('i')) return within;
  const fold = caseFolder(flags);
  if (low === high) return (codePoint) => fold(codePoint) === fold(low);
  const lastWithCase = flags.has('u') ? Infinity : 0x7f;
  return (codePoint) =>
    within(codePoint) || (codePoint <= lastWithCase && (within(upperCaseOf(codePoint)) || within(fold(codePoint))));
}
