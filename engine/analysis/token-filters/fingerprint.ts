import { illegalArgument } from '../../errors.js';
import { integerSetting } from '../component-settings.js';
import type { ComponentContext, TokenFilter } from '../components.js';
import { newToken } from '../token-stream.js';

/** One token of all the distinct terms, sorted. None, if that would be too long. */
export function fingerprintFilter({ settings }: ComponentContext): TokenFilter {
  const separator = settings.string('separator') ?? ' ';
  if (separator.length !== 1)
    throw illegalArgument(`Setting [separator] must be a single, non-null character. [${separator}] was provided.`);
  const maxLength = integerSetting(settings, 'max_output_size', 255);
  return {
    inSynonymRules: 'refuse',
    apply(stream) {
      const term = [...new Set(stream.tokens.map((token) => token.term))].sort().join(separator);
      const fits = stream.tokens.length > 0 && term.length <= maxLength;
      const tokens = fits ? [newToken(term, 0, stream.finalOffset, 'fingerprint')] : [];
      return { tokens, finalOffset: stream.finalOffset, finalPositionIncrement: 1 };
    },
  };
}
