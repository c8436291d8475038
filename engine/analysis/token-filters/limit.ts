import { illegalArgument } from '../../errors.js';
import { integerSetting } from '../component-settings.js';
import type { ComponentContext, TokenFilter } from '../components.js';

export function limitFilter({ settings }: ComponentContext): TokenFilter {
  const count = integerSetting(settings, 'max_token_count', 1);
  const consumeAll = settings.boolean('consume_all_tokens');
  return {
    apply(stream) {
      if (count < 1) throw illegalArgument('maxTokenCount must be greater than zero');
      const tokens = stream.tokens.slice(0, count);
      if (consumeAll || tokens.length < count) return { ...stream, tokens };
      // The rest of the text is never read, so the next value's offsets follow the last token.
      return { ...stream, tokens, finalPositionIncrement: 0, finalOffset: tokens[count - 1].endOffset };
    },
  };
}
