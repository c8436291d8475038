import { illegalArgument } from '../../errors.js';
import { type Element, literal, optional, sequence } from './element.js';

/** One library's reading of a pattern. */
export interface PatternSyntax {
  /** The element for a run of the same letter. `following` is the rest of the pattern. */
  letter(letter: string, count: number, following: string): Element;
  /** Square brackets enclose optional sections, and braces and `#` are reserved. */
  hasSections: boolean;
  ignoreCase: boolean;
}

const MAX_SECTION_DEPTH = 100;

export function compilePattern(pattern: string, syntax: PatternSyntax): Element {
  const open: Element[][] = [[]];
  const add = (element: Element): number => open[open.length - 1].push(element);
  const closeSection = (): number => add(optional(sequence(open.pop() ?? [])));
  for (const match of pattern.matchAll(/([A-Za-z])\1*|'((?:[^']|'')*)('?)|./gs)) {
    const [token, letter, quoted, closingQuote] = match;
    if (letter) add(syntax.letter(letter, token.length, pattern.slice(match.index + token.length)));
    else if (quoted !== undefined) {
      if (!closingQuote && syntax.hasSections) {
        throw illegalArgument(`Pattern ends with an incomplete string literal: ${pattern}`);
      }
      add(literal(quoted === '' ? "'" : quoted.replaceAll("''", "'"), syntax.ignoreCase));
    } else if (!syntax.hasSections || !'[]{}#'.includes(token)) add(literal(token));
    else if (token === '[') open.push([]);
    else if (token !== ']') throw illegalArgument(`Pattern includes reserved character: '${token}'`);
    else if (open.length > 1) closeSection();
    else throw illegalArgument('Pattern invalid as it contains ] without previous [');
    if (open.length > MAX_SECTION_DEPTH) throw illegalArgument('Pattern has too many nested optional sections');
  }
  while (open.length > 1) closeSection();
  return sequence(open[0]);
}
