import { illegalArgument, unsupported } from '../../errors.js';
import type { ComponentContext, TokenFilter } from '../components.js';
import { failingFilter } from '../token-stream.js';

export function hunspellFilter({ settings }: ComponentContext): TokenFilter {
  if (!['locale', 'language', 'lang'].some((key) => settings.has(key))) {
    throw illegalArgument('missing [locale | language | lang] configuration for hunspell token filter');
  }
  return failingFilter(() => unsupported('the filter [hunspell]'));
}
