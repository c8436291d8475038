import { GRAM_DIFF_LIMIT } from '../../dialects/traits/analysis.js';
import { illegalArgument } from '../../errors.js';
import type { Token, TokenStream } from '../analyzer.js';
import { integerSetting } from '../component-settings.js';
import type { ComponentContext, TokenFilter } from '../components.js';
import { emit, newToken } from '../token-stream.js';

export interface ShingleOptions {
  min: number;
  max: number;
  unigrams: boolean;
  unigramsIfNoShingles?: boolean;
  separator?: string;
  filler?: string;
}

interface Slot {
  token: Token;
  isFiller: boolean;
}

/** The tokens in a row, with a filler in each hole that a shingle can reach. */
function slotsOf(stream: TokenStream, { max, filler = '_' }: ShingleOptions): Slot[] {
  const slots: Slot[] = [];
  const fill = (count: number, like: Token): void => {
    const token = { ...like, term: filler, endOffset: like.startOffset };
    for (let added = 0; added < Math.min(count, max - 1); added++) slots.push({ token, isFiller: true });
  };
  for (const token of stream.tokens) {
    fill(token.positionIncrement - 1, token);
    slots.push({ token, isFiller: false });
  }
  fill(stream.finalPositionIncrement, newToken('', stream.finalOffset, stream.finalOffset));
  return slots;
}

export function shingles(options: ShingleOptions): TokenFilter {
  const { min, max, separator = ' ' } = options;
  return {
    inSynonymRules: 'refuse',
    apply(stream) {
      if (max < 2) throw illegalArgument('Max shingle size must be >= 2');
      if (min < 2) throw illegalArgument('Min shingle size must be >= 2');
      if (min > max) throw illegalArgument('Min shingle size must be <= max shingle size');
      const slots = slotsOf(stream, options);
      const unigrams = options.unigrams || (options.unigramsIfNoShingles === true && slots.length < min);
      const tokens: Token[] = [];
      slots.forEach(({ token: first }, start) => {
        const countBefore = tokens.length;
        let term = '';
        let onlyFillers = true;
        for (let size = 1; size <= max && start + size <= slots.length; size++) {
          const { token: last, isFiller } = slots[start + size - 1];
          term += size === 1 ? last.term : separator + last.term;
          onlyFillers &&= isFiller;
          if (onlyFillers || (size === 1 ? !unigrams : size < min)) continue;
          emit(tokens, {
            ...first,
            term,
            endOffset: last.endOffset,
            type: size > 1 ? 'shingle' : first.type,
            positionIncrement: tokens.length === countBefore ? 1 : 0,
            positionLength: options.unigrams ? size : Math.max(1, size - min + 1),
          });
        }
      });
      return { ...stream, tokens, disableGraph: stream.disableGraph || options.unigrams || min !== max };
    },
  };
}

function checkDifference({ indexSettings, node }: ComponentContext, difference: number): void {
  const allowed = indexSettings.number('index.max_shingle_diff') ?? 3;
  const rule = node.dialect.get(GRAM_DIFF_LIMIT);
  if (difference <= allowed || rule === 'none') return;
  if (rule === 'refuse') {
    throw illegalArgument(
      'In Shingle TokenFilter the difference between max_shingle_size and min_shingle_size (and +1 if outputting unigrams) ' +
        `must be less than or equal to: [${allowed}] but was [${difference}]. ` +
        'This limit can be set by changing the [index.max_shingle_diff] index level setting.',
    );
  }
  node.deprecate(
    `Deprecated big difference between maxShingleSize and minShingleSize in Shingle TokenFilter,expected difference must be less than or equal to: [${allowed}]`,
  );
}

export function shingleFilter(context: ComponentContext): TokenFilter {
  const { settings } = context;
  const options = {
    min: integerSetting(settings, 'min_shingle_size', 2),
    max: integerSetting(settings, 'max_shingle_size', 2),
    unigrams: settings.boolean('output_unigrams') ?? true,
    unigramsIfNoShingles: settings.boolean('output_unigrams_if_no_shingles'),
    separator: settings.string('token_separator'),
    filler: settings.string('filler_token'),
  };
  checkDifference(context, options.max - options.min + (options.unigrams ? 1 : 0));
  return { ...shingles(options), inSynonymRules: 'refuse' };
}
