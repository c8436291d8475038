import { EngineError } from '../../../errors.js';
import { splitArrowRule, unescapeRule } from '../../text/escapes.js';

// A character's type is a set of bits. Neighbours that share a bit are in one subword.
const LOWER = 1;
const UPPER = 2;
export const DIGIT = 4;
const DELIMITER = 8;
export const ALPHA = LOWER | UPPER;
const TYPES_BY_NAME = new Map(
  Object.entries({ LOWER, UPPER, ALPHA, DIGIT, ALPHANUM: ALPHA | DIGIT, SUBWORD_DELIM: DELIMITER }),
);

export interface SplitRules {
  splitOnCaseChange: boolean;
  splitOnNumerics: boolean;
  stemPossessive: boolean;
  customTypes?: ReadonlyMap<string, number>;
}

export interface Subword {
  start: number;
  end: number;
  type: number;
}

export function parseTypeTable(rules: readonly string[]): Map<string, number> {
  const invalid = (reason: string): EngineError =>
    new EngineError(500, 'runtime_exception', `Invalid Mapping Rule : ${reason}`);
  return new Map(
    rules.map((rule) => {
      const sides = splitArrowRule(rule);
      if (!sides) throw invalid(`[${rule}]`);
      const [character, type] = [unescapeRule(sides[0]), TYPES_BY_NAME.get(sides[1])];
      if (character.length !== 1) throw invalid(`[${rule}]. Only a single character is allowed.`);
      if (type === undefined) throw invalid(`[${rule}]. Illegal type.`);
      return [character, type];
    }),
  );
}

function typeOf(unit: string, { customTypes }: SplitRules): number {
  const custom = customTypes?.get(unit);
  if (custom !== undefined) return custom;
  // Without a custom table, a few Latin-1 characters are typed by other rules than their category.
  if (!customTypes && /[ªº²³¹¼½¾]/.test(unit)) return /[ªº]/.test(unit) ? LOWER : DELIMITER;
  if (/\p{Ll}/u.test(unit)) return LOWER;
  if (/\p{Lu}/u.test(unit)) return UPPER;
  if (/[\p{L}\p{M}]/u.test(unit)) return ALPHA;
  if (/\p{N}/u.test(unit)) return DIGIT;
  return /\p{Cs}/u.test(unit) ? ALPHA | DIGIT : DELIMITER;
}

function continuesSubword(before: number, type: number, rules: SplitRules): boolean {
  if (before & type) return true;
  if (before & ALPHA && type & ALPHA) return !rules.splitOnCaseChange || (before & UPPER) !== 0;
  return !rules.splitOnNumerics && ((before | type) & DELIMITER) === 0;
}

export function splitSubwords(term: string, rules: SplitRules): Subword[] {
  const types = term.split('').map((unit) => typeOf(unit, rules));
  const isPossessive = (at: number): boolean =>
    rules.stemPossessive &&
    /^'[sS]$/.test(term.slice(at, at + 2)) &&
    (types[at - 1] & ALPHA) !== 0 &&
    (types[at + 2] ?? DELIMITER) === DELIMITER;
  const subwords: Subword[] = [];
  for (let start = 0; start < term.length;) {
    let end = start + 1;
    if (types[start] !== DELIMITER) {
      while (end < term.length && continuesSubword(types[end - 1], types[end], rules)) end++;
      subwords.push({ start, end, type: types[start] <= ALPHA ? ALPHA : types[start] });
      if (isPossessive(end)) end += 2;
    }
    start = end;
  }
  return subwords;
}
