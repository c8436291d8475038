import { patternWithFlags } from '../component-settings.js';
import type { ChainSteps, ComponentContext } from '../components.js';
import { LOWERCASE_FILTER } from '../token-filters/lowercase.js';
import { patternWords } from '../tokenizers/pattern.js';
import { builtInSteps, configuredStopWords } from './built-in.js';

export function patternAnalyzer(context: ComponentContext): ChainSteps {
  const { settings } = context;
  const tokenizer = patternWords(patternWithFlags(settings.string('pattern') ?? '\\W+', settings), -1);
  const lowercase = settings.boolean('lowercase') === false ? [] : [LOWERCASE_FILTER];
  return builtInSteps(tokenizer, ...lowercase, configuredStopWords(context));
}
