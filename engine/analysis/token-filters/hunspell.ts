import { illegalArgument, unsupported } from '../../errors.js';
import type { ComponentContext, TokenFilter } from '../components.js';

/** An index may define it, but no text can go through it. */
export function hunspellFilter({ settings }: ComponentContext): TokenFilter {
  if (!['locale', 'language', 'lang'].some((key) => settings.has(key))) {
    throw illegalArgument('missing [locale | language | lang] configuration for hunspell token filter');
  }
  return {
    apply() {
      throw unsupported('the filter [hunspell]');
    },
  };
}
