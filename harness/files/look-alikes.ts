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
/** A class of the characters that word processors and web pages put in the place of ASCII. */
export const LOOK_ALIKE = `[${[...NAMES.keys()].join('')}]`;
const ANY_LOOK_ALIKE = new RegExp(LOOK_ALIKE);

/** The first such character of a text, by name and code point. */
export function describeLookAlike(text: string): string | undefined {
  const [character] = ANY_LOOK_ALIKE.exec(text) ?? [];
  if (character === undefined) return undefined;
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return `${NAMES.get(character)} (${character}, U+${code})`;
}
