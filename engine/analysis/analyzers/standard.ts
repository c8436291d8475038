import { STANDARD_ANALYZER_HAS_STOP_WORDS, STANDARD_HTML_STRIP_ANALYZER } from '../../dialects/traits/analysis.js';
import { illegalArgument } from '../../errors.js';
import type { ChainSteps, ComponentContext } from '../components.js';
import { LOWERCASE_FILTER } from '../token-filters/lowercase.js';
import { standardTokenizer } from '../tokenizers/standard.js';
import { builtInSteps, configuredStopWords } from './built-in.js';

const INSTEAD_OF_HTML_STRIP =
  'use a custom analyzer using [standard] tokenizer and [html_strip] char_filter, plus [lowercase] filter';

export function standardAnalyzer(context: ComponentContext): ChainSteps {
  const language = context.node.dialect.get(STANDARD_ANALYZER_HAS_STOP_WORDS) ? 'english' : 'none';
  return builtInSteps(standardTokenizer(context), LOWERCASE_FILTER, configuredStopWords(context, language));
}

/** Despite its name, it never stripped HTML. */
export function standardHtmlStripAnalyzer(context: ComponentContext): ChainSteps {
  const standing = context.node.dialect.get(STANDARD_HTML_STRIP_ANALYZER);
  if (standing === 'deprecated')
    context.node.deprecate(`[standard_html_strip] analyzer is deprecated, ${INSTEAD_OF_HTML_STRIP}`);
  if (standing !== 'removed') return standardAnalyzer(context);
  throw illegalArgument(`[standard_html_strip] analyzer is not supported for new indices, ${INSTEAD_OF_HTML_STRIP}`);
}
