import type { ComponentContext, TokenFilter } from '../components.js';

/** A dropped token takes its position with it. */
function dropRepeats(withinPosition: boolean): TokenFilter {
  return {
    apply(stream) {
      const seen = new Set<string>();
      const tokens = stream.tokens.filter(({ term, positionIncrement }) => {
        if (withinPosition && positionIncrement > 0) seen.clear();
        return !seen.has(term) && seen.add(term);
      });
      return { ...stream, tokens };
    },
  };
}

export const REMOVE_DUPLICATES_FILTER = dropRepeats(true);

export function uniqueFilter({ settings }: ComponentContext): TokenFilter {
  return dropRepeats(settings.boolean('only_on_same_position') ?? false);
}
