import type { ChainSteps, ComponentContext } from '../components.js';
import { LOWERCASE_FILTER, TURKISH_LOWERCASE_FILTER } from '../token-filters/lowercase.js';
import { POSSESSIVE_FILTER, invalidStemmer, snowballStemming } from '../token-filters/stemmer.js';
import { failingFilter } from '../token-stream.js';
import { standardWords } from '../tokenizers/standard.js';
import { builtInSteps, configuredStopWords } from './built-in.js';

const STOP_LISTS = new Map(
  Object.entries({ English: 'english', Dutch: 'dutch', German: 'german', German2: 'german', French: 'french' }),
);

export function snowballAnalyzer(context: ComponentContext): ChainSteps {
  const { settings, node } = context;
  const language = settings.string('language') ?? settings.string('name') ?? 'English';
  // Unlike the filter, the analyzer takes the name exactly as it is given.
  const stemming = /^[a-z]/.test(language)
    ? failingFilter(() => invalidStemmer(language))
    : snowballStemming(language, node);
  const filters = [
    ...(['English', 'Porter', 'Lovins'].includes(language) ? [POSSESSIVE_FILTER] : []),
    language === 'Turkish' ? TURKISH_LOWERCASE_FILTER : LOWERCASE_FILTER,
    configuredStopWords(context, STOP_LISTS.get(language)),
    stemming,
  ];
  return builtInSteps(standardWords(node.dialect), ...filters.map(({ apply, attributes }) => ({ apply, attributes })));
}
