import { PATH_LEVELS_ADVANCE } from '../../dialects/traits/analysis.js';
import { RETIRES_CAMEL_CASE_TOKENIZERS } from '../../dialects/traits/opensearch.js';
import { illegalArgument } from '../../errors.js';
import type { Settings } from '../../node/settings.js';
import { integerSetting } from '../component-settings.js';
import type { ComponentContext, Tokenizer } from '../components.js';
import { newToken, streamOf } from '../token-stream.js';

function characterSetting(settings: Settings, key: string, fallback: string): string {
  const value = settings.string(key) ?? fallback;
  if (value.length !== 1) throw illegalArgument(`${key} must be a one char value`);
  return value;
}

/** Where the path's levels start, and its end. A delimiter opens a level, or in reverse closes one. */
function levelBounds(text: string, delimiter: string, reverse: boolean): number[] {
  const bounds = new Set([0]);
  for (let at = text.indexOf(delimiter); at >= 0; at = text.indexOf(delimiter, at + 1))
    bounds.add(reverse ? at + 1 : at);
  return [...bounds.add(text.length)];
}

export function pathHierarchyTokenizer({ settings, node }: ComponentContext): Tokenizer {
  const delimiter = characterSetting(settings, 'delimiter', '/');
  const replacement = characterSetting(settings, 'replacement', delimiter);
  const skip = integerSetting(settings, 'skip', 0);
  const reverse = settings.boolean('reverse') ?? false;
  return {
    apply(text) {
      if (skip < 0) throw illegalArgument('skip cannot be negative');
      const replaced = text.split(delimiter).join(replacement);
      const bounds = levelBounds(text, delimiter, reverse);
      const [fixed, ...moving] = (reverse ? bounds.reverse() : bounds).slice(skip);
      const spans = reverse ? moving.reverse().map((start) => [start, fixed]) : moving.map((end) => [fixed, end]);
      const tokens = spans.map(([start, end], index) => ({
        ...newToken(replaced.slice(start, end), start, end),
        positionIncrement: index === 0 || node.dialect.get(PATH_LEVELS_ADVANCE) ? 1 : 0,
      }));
      return streamOf(tokens, text);
    },
  };
}

export const camelCasePathTokenizer: typeof pathHierarchyTokenizer = (context) => {
  if (context.node.dialect.get(RETIRES_CAMEL_CASE_TOKENIZERS)) {
    context.node.deprecate(
      'The [PathHierarchy] tokenizer name is deprecated and will be removed in a future version. Please change the tokenizer name to [path_hierarchy] instead.',
    );
  }
  return pathHierarchyTokenizer(context);
};
