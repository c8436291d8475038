import { STANDARD_ANALYZER_HAS_STOP_WORDS } from '../../dialects/traits/analysis.js';
import type { ChainSteps, ComponentContext } from '../components.js';
import { LOWERCASE_FILTER } from '../token-filters/lowercase.js';
import { standardTokenizer } from '../tokenizers/standard.js';
import { builtInSteps, configuredStopWords } from './built-in.js';

export function standardAnalyzer(context: ComponentContext): ChainSteps {
  const language = context.node.dialect.get(STANDARD_ANALYZER_HAS_STOP_WORDS) ? 'english' : 'none';
  return builtInSteps(standardTokenizer(context), LOWERCASE_FILTER, configuredStopWords(context, language));
}
