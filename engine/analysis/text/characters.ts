// Characters as Java's `Character` class sees them.
const ASCII = /^[\0-\x7f]*$/;

export const LETTER = String.raw`\p{L}`;
export const DIGIT = String.raw`\p{Nd}`;
export const PUNCTUATION = String.raw`\p{P}`;
export const SYMBOL = String.raw`\p{S}`;
/** The no-break spaces are not among them. */
export const WHITESPACE = String.raw`\t-\r\x1c-\x20\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000`;

export function isAscii(text: string): boolean {
  return ASCII.test(text);
}

/** Each code point alone, so a final sigma is an ordinary one and the length stays. */
export function lowerCase(text: string): string {
  const lower = text.toLowerCase();
  if (lower.length === text.length && !lower.includes('ς')) return lower;
  return Array.from(text, (character) => (character === 'İ' ? 'i' : character.toLowerCase())).join('');
}

function upperCharacter(character: string): string {
  const upper = character.toUpperCase();
  if (upper.length === character.length) return upper;
  // Of the letters whose full mapping is longer, only Greek ones with a iota below have a mapping of one letter.
  if (/[\u1f80-\u1f87\u1f90-\u1f97\u1fa0-\u1fa7]/.test(character))
    return String.fromCharCode(character.charCodeAt(0) + 8);
  return /[\u1fb3\u1fc3\u1ff3]/.test(character) ? String.fromCharCode(character.charCodeAt(0) + 9) : character;
}

/** Each code point alone, so `ß` stays. */
export function upperCase(text: string): string {
  return isAscii(text) ? text.toUpperCase() : Array.from(text, upperCharacter).join('');
}

export function trimWhile(text: string, drop: (character: string) => boolean): string {
  let start = 0;
  let end = text.length;
  while (start < end && drop(text[start])) start++;
  while (end > start && drop(text[end - 1])) end--;
  return text.slice(start, end);
}

/** `String.trim`: it drops control characters too, and no space beyond ASCII. */
export function javaTrim(text: string): string {
  return trimWhile(text, (character) => character <= ' ');
}

/** Text for the inside of a character class of a `u` regular expression. */
export function classOf(characters: string): string {
  return Array.from(characters, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`).join('');
}

/** The same for ranges as `data/unicode-ranges.ts` writes them. */
export function classOfRanges(...ranges: string[]): string {
  return ranges
    .join(' ')
    .replace(/[0-9a-f]+/g, '\\u{$&}')
    .replaceAll(' ', '');
}

/** Replaces characters by a table such as `{ a: 'àáâ', ss: 'ß' }`. */
export function characterReplacer(sourcesByTarget: Record<string, string>): (text: string) => string {
  const targets = new Map(
    Object.entries(sourcesByTarget).flatMap(([target, sources]) => Array.from(sources, (source) => [source, target])),
  );
  const pattern = new RegExp(`[${classOf([...targets.keys()].join(''))}]`, 'gu');
  return (text) => text.replace(pattern, (source) => targets.get(source) ?? source);
}

/** The offset at which each code point starts, and the length. */
export function codePointBounds(text: string): number[] {
  const bounds = [0];
  for (const character of text) bounds.push(bounds[bounds.length - 1] + character.length);
  return bounds;
}
