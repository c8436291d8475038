import type { Analyzer } from '../../analysis/analyzer.js';
import { illegalArgument } from '../../errors.js';
import type { Json } from '../../json/value.js';
import type { CompletionOptions } from '../../mapping/values.js';
import { Node } from '../../node/node.js';
import { parseRegexpFlags } from '../../regex/lucene/flags.js';
import { compileLuceneRegexp } from '../../regex/lucene/regexp.js';
import { declaredReader } from '../../rest/declared-reader.js';
import { editsToPrefixes } from './string-distances.js';

const SEPARATOR = '\u001f';
const MAX_FORMS = 10_000;

/** For an analysed form that completes the input, the boost that it earns. */
export type CompletionMatcher = (form: string) => number | undefined;

export interface FuzzyOptions {
  maxEdits: number;
  transpositions: boolean;
  minLength: number;
  prefixLength: number;
  unicodeAware: boolean;
}

/** A text as completions compare it: the terms of each path through its tokens, joined into one string. */
export function analyzedForms(text: string, analyzer: Analyzer, options: CompletionOptions): string[] {
  const { tokens, finalPositionIncrement } = analyzer.analyze(text);
  const separator = options.preserveSeparators ? SEPARATOR : '';
  const reaching = new Map<number, string[]>([[0, ['']]]);
  let [position, end] = [-1, 0];
  for (const { term, positionIncrement, positionLength } of tokens) {
    position += options.preservePositionIncrements ? positionIncrement : Math.min(positionIncrement, 1);
    // A removed word leaves its separator behind.
    const heads =
      reaching.get(position) ??
      (reaching.get(end) ?? []).map((head) => head + separator.repeat(Math.max(position - end, 0)));
    reaching.set(position, heads);
    const target = position + positionLength;
    reaching.set(
      target,
      [...(reaching.get(target) ?? []), ...heads.map((head) => head + term + separator)].slice(0, MAX_FORMS),
    );
    end = Math.max(end, target);
  }
  const trailing = options.preservePositionIncrements ? separator.repeat(finalPositionIncrement) : '';
  return tokens.length === 0
    ? []
    : (reaching.get(end) ?? []).map((form) => form.slice(0, form.length - separator.length) + trailing);
}

export function prefixMatcher(prefixes: readonly string[]): CompletionMatcher {
  return (form) => (prefixes.some((prefix) => form.startsWith(prefix)) ? 0 : undefined);
}

export function parseFuzzy(json: Json | undefined, node: Node): FuzzyOptions | undefined {
  if (json === undefined || json === false) return undefined;
  const reader = declaredReader(json === true ? {} : json, 'fuzzy', node);
  const fuzziness = reader.string('fuzziness') ?? '1';
  const options = {
    // `AUTO` is not told the length of the input, and takes it to be five.
    maxEdits: /^auto/i.test(fuzziness) ? 1 : Math.min(2, Math.trunc(Number(fuzziness))),
    transpositions: reader.boolean('transpositions') ?? true,
    minLength: reader.integer('min_length') ?? 3,
    prefixLength: reader.integer('prefix_length') ?? 1,
    unicodeAware: reader.boolean('unicode_aware') ?? false,
  };
  reader.integer('max_determinized_states');
  reader.finish();
  if (!(options.maxEdits >= 0)) throw illegalArgument('fuzziness must be between 0 and 2');
  if (options.minLength < 0) throw illegalArgument('fuzzyMinLength must not be negative');
  if (options.prefixLength < 0) throw illegalArgument('fuzzyPrefixLength must not be negative');
  return options;
}

/** The boost is how much the input has in common with the shortest start of the form that is near enough to it. */
export function fuzzyMatcher(prefixes: readonly string[], options: FuzzyOptions): CompletionMatcher {
  const unitsOf = (text: string): (string | number)[] => (options.unicodeAware ? [...text] : [...Buffer.from(text)]);
  const inputs = prefixes.map(unitsOf);
  return (form) => {
    const units = unitsOf(form);
    const shared = inputs
      .map((input) => input.findIndex((unit, at) => unit !== units[at]))
      .map((at, which) => (at < 0 ? inputs[which].length : at));
    const lengths = inputs.flatMap((input, which) => {
      const isExact = input.length <= options.prefixLength || input.length < options.minLength;
      const fixed = isExact ? input.length : options.prefixLength;
      const edits = editsToPrefixes(input.slice(fixed), units.slice(fixed), options.transpositions);
      const length = edits.findIndex((count) => count <= options.maxEdits);
      return shared[which] >= fixed && length >= 0 ? [fixed + length] : [];
    });
    return lengths.length === 0 ? undefined : Math.min(Math.max(...shared), ...lengths);
  };
}

export function parseRegexMatcher(json: Json | undefined, node: Node): (source: string) => CompletionMatcher {
  const reader = declaredReader(json ?? {}, 'regex', node);
  const flags = parseRegexpFlags(reader.string('flags') ?? 'ALL');
  const maxStates = reader.integer('max_determinized_states');
  reader.finish();
  return (source) => {
    const regexp = source === '' ? undefined : compileLuceneRegexp(source, { flags, maxStates });
    return (form) => (regexp && regexp.longestMatch(form, 0) >= 0 ? 0 : undefined);
  };
}
