import { EngineError, asEngineError, illegalArgument, unsupported } from '../../../errors.js';
import type { TokenStream } from '../../analyzer.js';
import { javaTrim } from '../../text/characters.js';
import type { SynonymMap } from './synonym-map.js';

export interface RuleOptions {
  format: 'solr' | 'wordnet';
  expand: boolean;
  /** Equivalent phrases keep the original token. Otherwise each is a synonym of itself. */
  keepOriginal: boolean;
  /** Phrases that cannot be analysed are left out. */
  lenient: boolean;
  hideCause: boolean;
  analyze(phrase: string): TokenStream;
}

interface Rule {
  line: number;
  /** One list of equivalent phrases, or two: the phrases to replace, and their replacements. */
  sides: string[][];
}

const MAX_PAIRS = 5_000_000;

/** Splits where the separator has no backslash before it, and drops empty pieces. */
function splitUnescaped(text: string, separator: ',' | '=>'): string[] {
  const pieces = [''];
  for (const [unit] of text.matchAll(separator === ',' ? /\\?[^]/g : /=>|\\?[^]/g)) {
    if (unit === separator) pieces.push('');
    else pieces[pieces.length - 1] += unit;
  }
  return pieces.filter((piece) => piece !== '');
}

function solrRules(lines: readonly string[]): Rule[] {
  return lines.flatMap((text, index) => {
    if (text === '' || text.startsWith('#')) return [];
    const sides = splitUnescaped(text, '=>');
    const phrases = (side: string): string[] =>
      splitUnescaped(side, ',').map((phrase) => javaTrim(phrase.replace(/\\([^])/g, '$1')));
    return { line: index + 1, sides: (sides.length > 1 ? sides : [text]).map(phrases) };
  });
}

/** Lines such as `s(100000001,1,'word',n,1,0).`: neighbours with the same number are synonyms. */
function wordnetRules(lines: readonly string[]): Rule[] {
  const rules: Rule[] = [];
  lines.forEach((text, index) => {
    if (text.length < 11 || text.indexOf("'") === text.lastIndexOf("'"))
      throw illegalArgument('failed to build synonyms');
    if (text.slice(2, 11) !== lines[index - 1]?.slice(2, 11)) rules.push({ line: index + 1, sides: [[]] });
    rules[rules.length - 1].sides[0].push(
      text.slice(text.indexOf("'") + 1, text.lastIndexOf("'")).replaceAll("''", "'"),
    );
  });
  return rules.filter(({ sides }) => sides[0].length > 1);
}

function termsOf(phrase: string, { analyze, lenient }: RuleOptions): string[] {
  try {
    const { tokens } = analyze(phrase);
    if (tokens.length === 0) throw illegalArgument(`term: ${phrase} was completely eliminated by analyzer`);
    return tokens.map(({ term, positionIncrement }) => {
      if (term === '') throw illegalArgument(`term: ${phrase} analyzed to a zero-length token`);
      if (positionIncrement === 1) return term;
      throw illegalArgument(
        `term: ${phrase} analyzed to a token (${term}) with position increment != 1 (got: ${positionIncrement})`,
      );
    });
  } catch (error) {
    if (lenient && asEngineError(error).type === 'illegal_argument_exception') return [];
    throw error;
  }
}

function addRule(map: SynonymMap, { sides }: Rule, options: RuleOptions): void {
  if (sides.length > 2) throw illegalArgument('more than one explicit mapping specified on the same line');
  const [inputs, replacements] = sides.map((side) => side.map((phrase) => termsOf(phrase, options)));
  const equivalent = !replacements && options.expand && options.keepOriginal;
  const outputs = replacements ?? (options.expand ? inputs : inputs.slice(0, 1));
  if (inputs.length * outputs.length > MAX_PAIRS) throw unsupported(`a synonym rule of more than ${MAX_PAIRS} pairs`);
  for (const input of inputs) {
    for (const output of outputs) {
      if (input.length > 0 && output.length > 0 && !(equivalent && input === output))
        map.add(input, output, equivalent);
    }
  }
}

export function addSynonymRules(map: SynonymMap, lines: readonly string[], options: RuleOptions): void {
  for (const rule of options.format === 'wordnet' ? wordnetRules(lines) : solrRules(lines)) {
    try {
      addRule(map, rule, options);
    } catch (error) {
      const causedBy = asEngineError(error);
      if (options.hideCause) throw illegalArgument('Failed to build synonyms');
      throw illegalArgument(
        'failed to build synonyms',
        new EngineError(400, 'parse_exception', `Invalid synonym rule at line ${rule.line}`, { causedBy }),
      );
    }
  }
}
