import { illegalArgument } from '../../errors.js';
import { patternWithFlags } from '../component-settings.js';
import type { ComponentContext, TokenFilter } from '../components.js';
import { termFilter } from '../token-stream.js';

export function patternReplaceFilter({ name, settings }: ComponentContext): TokenFilter {
  const source = settings.string('pattern');
  if (source === undefined)
    throw illegalArgument(`pattern is missing for [${name}] token filter of type 'pattern_replace'`);
  const pattern = patternWithFlags(source, settings);
  const replacement = settings.string('replacement') ?? '';
  const all = settings.boolean('all') ?? true;
  return termFilter((term) => (all ? pattern.replaceAll(term, replacement) : pattern.replaceFirst(term, replacement)));
}
