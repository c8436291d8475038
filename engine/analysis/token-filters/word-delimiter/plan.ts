import { WORD_DELIMITER_IGNORES_KEYWORDS } from '../../../dialects/traits/analysis.js';
import type { Token } from '../../analyzer.js';
import type { ComponentContext } from '../../components.js';
import { wordList, wordSet } from '../../word-lists.js';
import { ALPHA, DIGIT, type SplitRules, type Subword, parseTypeTable, splitSubwords } from './subwords.js';

/** A term to emit: one subword, a run of subwords of one type, or all of them. */
export interface Piece {
  kind: 'whole' | 'part' | 'run' | 'all';
  subwords: Subword[];
  /** A run that adds nothing to its only part. It still takes up a position. */
  redundant?: boolean;
  /** A run that a subword of another type ended. */
  interrupted?: boolean;
}

/** What both word delimiter filters do with a token. They differ in the positions and offsets that they give. */
export interface DelimiterPlan {
  preserveOriginal: boolean;
  /** The pieces in the order in which they become complete. `undefined` where the token passes as it is. */
  piecesOf(token: Token): { subwords: Subword[]; pieces: Piece[] } | undefined;
}

export function textOf(piece: Piece, token: Token): string {
  return piece.subwords.map(({ start, end }) => token.term.slice(start, end)).join('');
}

export function delimiterPlan(context: ComponentContext, isGraph: boolean): DelimiterPlan {
  const { settings, node } = context;
  const flag = (key: string, fallback: boolean): boolean => settings.boolean(key) ?? fallback;
  const typeTable = wordList(context, 'type_table');
  const rules: SplitRules = {
    splitOnCaseChange: flag('split_on_case_change', true),
    splitOnNumerics: flag('split_on_numerics', true),
    stemPossessive: flag('stem_english_possessive', true),
    customTypes: typeTable && parseTypeTable(typeTable),
  };
  const generated = (flag('generate_word_parts', true) ? ALPHA : 0) | (flag('generate_number_parts', true) ? DIGIT : 0);
  const catenated = (flag('catenate_words', false) ? ALPHA : 0) | (flag('catenate_numbers', false) ? DIGIT : 0);
  const catenateAll = flag('catenate_all', false);
  const protectedWords = wordSet(wordList(context, 'protected_words') ?? [], flag('protected_words_case', false));
  const ignoreKeywords = isGraph && node.dialect.get(WORD_DELIMITER_IGNORES_KEYWORDS) && flag('ignore_keywords', false);

  function piecesFor(subwords: Subword[]): Piece[] {
    const pieces: Piece[] = [];
    let run: Subword[] = [];
    let lastRunLength = 0;
    const closeRun = (interrupted: boolean): void => {
      pieces.push({
        kind: 'run',
        subwords: run,
        interrupted,
        redundant: run.length === 1 && (run[0].type & generated) !== 0,
      });
      lastRunLength = run.length;
      run = [];
    };
    for (const subword of subwords) {
      if (run.length > 0 && (run[0].type & subword.type) === 0) closeRun(true);
      if (subword.type & catenated) run.push(subword);
      if (subword.type & generated) pieces.push({ kind: 'part', subwords: [subword] });
    }
    if (run.length > 0) closeRun(false);
    if (catenateAll && subwords.length > lastRunLength) pieces.push({ kind: 'all', subwords });
    return pieces;
  }

  return {
    preserveOriginal: flag('preserve_original', false),
    piecesOf(token) {
      if (protectedWords.has(token.term) || (ignoreKeywords && token.keyword)) return undefined;
      const subwords = splitSubwords(token.term, rules);
      if (subwords.length !== 1) return { subwords, pieces: piecesFor(subwords) };
      const isUndivided = subwords[0].end - subwords[0].start === token.term.length;
      return isUndivided ? undefined : { subwords, pieces: [{ kind: 'whole', subwords }] };
    },
  };
}
