import {
  CAMEL_CASE_NGRAM_FILTERS,
  CAMEL_CASE_NGRAM_TYPES_DEPRECATED,
  NGRAM_PRESERVE_ORIGINAL,
  REFUSES_CAMEL_CASE_NGRAM_TYPES,
} from '../../dialects/traits/analysis.js';
import { illegalArgument } from '../../errors.js';
import type { Token } from '../analyzer.js';
import { checkGramDifference, integerSetting } from '../component-settings.js';
import type { ComponentContext, Factory, TokenFilter } from '../components.js';
import { codePointBounds } from '../text/characters.js';
import { emit } from '../token-stream.js';

export interface GramOptions {
  min: number;
  max: number;
  /** Only the grams at this end of the term. */
  side?: 'front' | 'back';
  preserveOriginal?: boolean;
}

function* gramsOf(term: string, { min, max, side, preserveOriginal }: GramOptions): Generator<string> {
  const bounds = codePointBounds(term);
  const length = bounds.length - 1;
  for (let first = 0; first < (side ? 1 : length); first++) {
    for (let size = min; size <= max && first + size <= length; size++) {
      yield side === 'back' ? term.slice(bounds[length - size]) : term.slice(bounds[first], bounds[first + size]);
    }
  }
  if (preserveOriginal && (length < min || length > max)) yield term;
}

/** The grams of a token share its position and its offsets. */
export function grams(options: GramOptions): TokenFilter {
  return {
    apply(stream) {
      if (options.min < 1) throw illegalArgument('minGram must be greater than zero');
      if (options.min > options.max) throw illegalArgument('minGram must not be greater than maxGram');
      const tokens: Token[] = [];
      let positionIncrement = 0;
      for (const token of stream.tokens) {
        positionIncrement += token.positionIncrement;
        for (const term of gramsOf(token.term, options)) {
          emit(tokens, { ...token, term, positionIncrement });
          positionIncrement = 0;
        }
      }
      return { ...stream, tokens, finalPositionIncrement: positionIncrement };
    },
  };
}

function configuredGrams(context: ComponentContext, side?: GramOptions['side']): TokenFilter {
  const { settings, preconfigured, node } = context;
  const min = integerSetting(settings, 'min_gram', 1);
  const max = integerSetting(settings, 'max_gram', side && preconfigured ? 1 : 2);
  if (!side) checkGramDifference(context, max - min);
  const preserveOriginal = node.dialect.get(NGRAM_PRESERVE_ORIGINAL) && settings.boolean('preserve_original');
  return { ...grams({ min, max, side, preserveOriginal }), inSynonymRules: 'refuse' };
}

export function ngramFilter(context: ComponentContext): TokenFilter {
  return configuredGrams(context);
}

export function edgeNgramFilter(context: ComponentContext): TokenFilter {
  const side = context.settings.string('side') ?? 'front';
  if (side !== 'front' && side !== 'back') throw illegalArgument(`invalid side: ${side}`);
  return configuredGrams(context, side);
}

/** `nGram` and `edgeNGram`. The server objects to them only once a text goes through. */
export function camelCaseFilter(oldName: string, newName: string, factory: Factory<TokenFilter>): Factory<TokenFilter> {
  return (context) => {
    const filter = factory(context);
    const { dialect } = context.node;
    if (dialect.get(REFUSES_CAMEL_CASE_NGRAM_TYPES))
      throw illegalArgument(`Unknown filter type [${oldName}] for [${context.name}]`);
    const asType = dialect.get(CAMEL_CASE_NGRAM_TYPES_DEPRECATED) ? 'deprecated' : 'allowed';
    const rule = context.preconfigured ? dialect.get(CAMEL_CASE_NGRAM_FILTERS) : asType;
    if (rule === 'allowed') return filter;
    const advice = `Please change the filter name to [${newName}] instead.`;
    return {
      ...filter,
      apply(stream) {
        if (rule === 'refused') {
          throw illegalArgument(
            `The [${oldName}] token filter name was deprecated in 6.4 and cannot be used in new indices. ${advice}`,
          );
        }
        context.node.deprecate(
          `The [${oldName}] token filter name is deprecated and will be removed in a future version. ${advice}`,
        );
        return filter.apply(stream);
      },
    };
  };
}
