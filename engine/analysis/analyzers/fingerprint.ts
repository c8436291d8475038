import type { ChainSteps, ComponentContext } from '../components.js';
import { ASCII_FOLDING_FILTER } from '../token-filters/ascii-folding.js';
import { fingerprintFilter } from '../token-filters/fingerprint.js';
import { LOWERCASE_FILTER } from '../token-filters/lowercase.js';
import { standardWords } from '../tokenizers/standard.js';
import { builtInSteps, configuredStopWords } from './built-in.js';

export function fingerprintAnalyzer(context: ComponentContext): ChainSteps {
  // This analyzer leaves the terms of wildcard queries as they are.
  const folding = [LOWERCASE_FILTER, ASCII_FOLDING_FILTER].map(({ apply }) => ({ apply }));
  return builtInSteps(
    standardWords(context.node.dialect),
    ...folding,
    configuredStopWords(context),
    fingerprintFilter(context),
  );
}
