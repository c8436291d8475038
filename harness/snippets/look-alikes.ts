import { PageError } from '../errors.js';
import type { TracedText } from './traced-text.js';

const NAMES = new Map([
  ['\u201c', 'a curly quote'],
  ['\u201d', 'a curly quote'],
  ['\u201e', 'a curly quote'],
  ['\u2018', 'a curly quote'],
  ['\u2019', 'a curly quote'],
  ['\u00a0', 'a no-break space'],
  ['\u202f', 'a narrow no-break space'],
  ['\u200b', 'a zero-width space'],
  ['\ufeff', 'a zero-width no-break space'],
  ['\u2212', 'a minus sign'],
  ['\u2013', 'an en dash'],
]);
const LOOK_ALIKE = `[${[...NAMES.keys()].join('')}]`;
const ANY_LOOK_ALIKE = new RegExp(LOOK_ALIKE);
const OUTSIDE_STRINGS = new RegExp(`"[^"\\\\\\n]*(?:\\\\.[^"\\\\\\n]*)*"|//.*|(${LOOK_ALIKE})`, 'g');

/** The first such character of a text, by name and code point. */
export function describeLookAlike(text: string): string | undefined {
  const [character] = ANY_LOOK_ALIKE.exec(text) ?? [];
  if (character === undefined) return undefined;
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return `${NAMES.get(character)} (${character}, U+${code})`;
}

/** Word processors and web pages put these where JSON wants ASCII. Inside a string they are data. */
export function rejectLookAlikes(traced: TracedText): void {
  if (!ANY_LOOK_ALIKE.test(traced.text)) return;
  const found = [...traced.text.matchAll(OUTSIDE_STRINGS)].find((match) => match[1] !== undefined);
  if (!found) return;
  const { line, column } = traced.filePositionAt(found.index);
  const message = `Column ${column} has ${describeLookAlike(found[1])} outside a string. Type the plain ASCII character.`;
  throw new PageError('unexpected-character', line, message);
}
