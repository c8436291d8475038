import { STANDARD_FILTER } from '../../dialects/traits/analysis.js';
import { illegalArgument } from '../../errors.js';
import type { ComponentContext, TokenFilter } from '../components.js';

/** It never did anything to a token. The server objects to it only once a text goes through. */
export function standardFilter({ node }: ComponentContext): TokenFilter {
  const rule = node.dialect.get(STANDARD_FILTER);
  return {
    apply(stream) {
      if (rule === 'removed') throw illegalArgument('The [standard] token filter has been removed.');
      if (rule === 'deprecated')
        node.deprecate('The [standard] token filter is deprecated and will be removed in a future version.');
      return stream;
    },
  };
}
