import { COMPONENT_ERAS, HAS_REVISED_STEMMERS, STEMMER_NAME_CHECKED_AT_ONCE } from '../../dialects/traits/analysis.js';
import { illegalArgument, unsupported } from '../../errors.js';
import type { Node } from '../../node/node.js';
import type { ComponentContext, TokenFilter } from '../components.js';
import { stemPossessive } from '../stemmers/english.js';
import { NEW_STEMMERS, OLD_STEMMERS, SNOWBALL_STEMMERS, STEMMERS, UNSUPPORTED_STEMMERS } from '../stemmers/registry.js';
import type { Stemmer } from '../stemmers/suffix-rules.js';
import { failingFilter, stemmingFilter, termFilter } from '../token-stream.js';
import { wordSet } from '../word-lists.js';
import { markKeywords } from './keyword-marker.js';

export const POSSESSIVE_FILTER = termFilter(stemPossessive);

/** The languages that Snowball 2 added. */
const SNOWBALL_2_LANGUAGES = ['greek', 'hindi', 'indonesian', 'nepali', 'serbian', 'tamil', 'yiddish'];

export function invalidStemmer(className: string): Error {
  return illegalArgument(`Invalid stemmer class specified: ${className}`);
}

function existsInEra(name: string, node: Node): boolean {
  const era = COMPONENT_ERAS.get(`stemmer ${name}`);
  return !era || node.dialect.get(era);
}

function stemmerIn(table: ReadonlyMap<string, Stemmer>, name: string, node: Node): Stemmer | undefined {
  if (!table.has(name) || !existsInEra(name, node)) return undefined;
  return (node.dialect.get(HAS_REVISED_STEMMERS) ? NEW_STEMMERS : OLD_STEMMERS).get(name) ?? table.get(name);
}

/** The name is that of a Java class, so only its first letter may be in either case. */
export function snowballStemming(language: string, node: Node, checkAtOnce = false): TokenFilter {
  const name = language.charAt(0).toLowerCase() + language.slice(1);
  const stem = stemmerIn(SNOWBALL_STEMMERS, name, node);
  if (stem) return stemmingFilter(stem);
  const isNewer = SNOWBALL_2_LANGUAGES.includes(name) && node.dialect.get(HAS_REVISED_STEMMERS);
  if (isNewer || (UNSUPPORTED_STEMMERS.has(name) && existsInEra(name, node)))
    return failingFilter(() => unsupported(`the stemmer [${name}]`));
  const invalid = (): Error => invalidStemmer(language.charAt(0).toUpperCase() + language.slice(1));
  if (checkAtOnce) throw invalid();
  return failingFilter(invalid);
}

/** `lightGerman` and `Light_German` are `light_german`. */
export function languageStemming(language: string, node: Node): TokenFilter {
  const name = language.toLowerCase().replace(/^(light|minimal|possessive|plural|dutch(?=kp))_?/, '$1_');
  if (name === 'possessive_english') return POSSESSIVE_FILTER;
  const stem = stemmerIn(STEMMERS, name, node);
  if (stem) return stemmingFilter(stem);
  const isKnown = SNOWBALL_STEMMERS.has(name) || UNSUPPORTED_STEMMERS.has(name);
  return snowballStemming(isKnown ? name : language, node, node.dialect.get(STEMMER_NAME_CHECKED_AT_ONCE));
}

export function stemmerFilter({ settings, node }: ComponentContext): TokenFilter {
  return languageStemming(settings.string('language') ?? settings.string('name') ?? 'porter', node);
}

export function snowballFilter({ settings, node }: ComponentContext): TokenFilter {
  return snowballStemming(settings.string('language') ?? settings.string('name') ?? 'English', node);
}

/** The filter that protects the words of `stem_exclusion`, if there are any. */
export function stemExclusion({ settings }: ComponentContext): TokenFilter[] {
  const list = settings.string('stem_exclusion') === '_none_' ? [] : (settings.list('stem_exclusion') ?? []);
  const words = wordSet(list);
  return list.length === 0 ? [] : [markKeywords((term) => words.has(term))];
}

/** `french_stem` and its kin. */
export function withStemExclusion(context: ComponentContext, stemming: TokenFilter): TokenFilter {
  const [exclusion] = stemExclusion(context);
  return { ...stemming, apply: (stream) => stemming.apply(exclusion?.apply(stream) ?? stream) };
}
