import { LANGUAGE_ANALYZERS_OF_LUCENE_10 } from '../../dialects/traits/analysis.js';
import { unsupported } from '../../errors.js';
import type { ChainSteps, ComponentContext, Factory, TokenFilter } from '../components.js';
import { cjkBigrams } from '../token-filters/cjk-bigram.js';
import { CJK_WIDTH_FILTER } from '../token-filters/cjk-width.js';
import { DECIMAL_DIGIT_FILTER } from '../token-filters/decimal-digit.js';
import { FRENCH_ARTICLES, elide } from '../token-filters/elision.js';
import {
  BENGALI_NORMALIZATION,
  HINDI_NORMALIZATION,
  INDIC_NORMALIZATION,
} from '../token-filters/indic-normalization.js';
import {
  GREEK_LOWERCASE_FILTER,
  IRISH_LOWERCASE_FILTER,
  LOWERCASE_FILTER,
  TURKISH_LOWERCASE_FILTER,
} from '../token-filters/lowercase.js';
import {
  ARABIC_NORMALIZATION,
  GERMAN_NORMALIZATION,
  PERSIAN_NORMALIZATION,
  SORANI_NORMALIZATION,
} from '../token-filters/script-normalization.js';
import { overrideStems } from '../token-filters/stemmer-override.js';
import { POSSESSIVE_FILTER, languageStemming, stemExclusion } from '../token-filters/stemmer.js';
import { stopWordsFilter } from '../token-filters/stop.js';
import { APOSTROPHE_FILTER } from '../token-filters/term-rewrites.js';
import { standardWords } from '../tokenizers/standard.js';
import { THAI_TOKENIZER } from '../tokenizers/thai.js';
import { wordSet } from '../word-lists.js';
import { builtInSteps, configuredStopWords } from './built-in.js';

/** A filter, or one that depends on the analyzer's settings: its stop words, its `stem_exclusion`, or its stemmer. */
type Step = TokenFilter | 'stop' | 'exclude' | { stemmer: string };

const LOWER = LOWERCASE_FILTER;
const DIGITS = DECIMAL_DIGIT_FILTER;
const stemmed = (stemmer: string): Step[] => ['stop', 'exclude', { stemmer }];

const REGULAR_LANGUAGES =
  'armenian basque brazilian bulgarian czech danish estonian finnish galician hungarian indonesian latvian lithuanian ' +
  'norwegian romanian russian swedish';
const ITALIAN_ARTICLES = 'c l all dall dell nell sull coll pell gl agl dagl degl negl sugl un m t s v d'.split(' ');
const DUTCH_STEMS = new Map(Object.entries({ fiets: 'fiets', bromfiets: 'bromfiets', ei: 'eier', kind: 'kinder' }));

const STEPS_BY_LANGUAGE: Record<string, Step[]> = {
  ...Object.fromEntries(REGULAR_LANGUAGES.split(' ').map((language) => [language, [LOWER, ...stemmed(language)]])),
  arabic: [LOWER, DIGITS, 'stop', ARABIC_NORMALIZATION, 'exclude', { stemmer: 'arabic' }],
  bengali: [LOWER, DIGITS, 'exclude', INDIC_NORMALIZATION, BENGALI_NORMALIZATION, 'stop', { stemmer: 'bengali' }],
  catalan: [elide([...'dlmnst']), LOWER, ...stemmed('catalan')],
  cjk: [CJK_WIDTH_FILTER, LOWER, cjkBigrams(), 'stop'],
  dutch: [LOWER, 'stop', 'exclude', overrideStems(DUTCH_STEMS), { stemmer: 'dutch' }],
  english: [POSSESSIVE_FILTER, LOWER, ...stemmed('english')],
  french: [elide(FRENCH_ARTICLES), LOWER, ...stemmed('light_french')],
  german: [LOWER, 'stop', 'exclude', GERMAN_NORMALIZATION, { stemmer: 'light_german' }],
  greek: [GREEK_LOWERCASE_FILTER, 'stop', { stemmer: 'greek' }],
  hindi: [LOWER, DIGITS, 'exclude', INDIC_NORMALIZATION, HINDI_NORMALIZATION, 'stop', { stemmer: 'hindi' }],
  irish: [stopWordsFilter(wordSet([...'hnt'], true)), elide([...'dmb']), IRISH_LOWERCASE_FILTER, ...stemmed('irish')],
  italian: [elide(ITALIAN_ARTICLES), LOWER, ...stemmed('light_italian')],
  persian: [LOWER, DIGITS, ARABIC_NORMALIZATION, PERSIAN_NORMALIZATION, 'stop'],
  portuguese: [LOWER, ...stemmed('light_portuguese')],
  sorani: [SORANI_NORMALIZATION, LOWER, DIGITS, ...stemmed('sorani')],
  spanish: [LOWER, ...stemmed('light_spanish')],
  thai: [LOWER, DIGITS, 'stop'],
  turkish: [APOSTROPHE_FILTER, TURKISH_LOWERCASE_FILTER, ...stemmed('turkish')],
};

/** In Persian, a zero-width non-joiner separates words. */
const NON_JOINER_AS_SPACE = {
  name: '',
  apply: (text: string) => ({ text: text.replaceAll('\u200c', ' '), originalOffset: (offset: number) => offset }),
};

function languageAnalyzer(language: string, context: ComponentContext): ChainSteps {
  const isRevised = context.node.dialect.get(LANGUAGE_ANALYZERS_OF_LUCENE_10);
  if (isRevised && language === 'romanian') throw unsupported('the analyzer [romanian] of this release');
  const added = isRevised && language === 'persian' ? stemmed('persian').filter((step) => step !== 'stop') : [];
  const filters = [...STEPS_BY_LANGUAGE[language], ...added].flatMap((step) => {
    if (step === 'stop') return configuredStopWords(context, language);
    if (step === 'exclude') return stemExclusion(context);
    return 'stemmer' in step ? languageStemming(step.stemmer, context.node) : step;
  });
  const steps = builtInSteps(language === 'thai' ? THAI_TOKENIZER : standardWords(context.node.dialect), ...filters);
  return language === 'persian' ? { ...steps, charFilters: [NON_JOINER_AS_SPACE] } : steps;
}

export const LANGUAGE_ANALYZERS = Object.keys(STEPS_BY_LANGUAGE)
  .sort()
  .map((language): [string, Factory<ChainSteps>] => [language, (context) => languageAnalyzer(language, context)]);
