import {
  CAMEL_CASE_NGRAM_TYPES_DEPRECATED,
  CUSTOM_TOKEN_CHARS,
  REFUSES_CAMEL_CASE_NGRAM_TYPES,
  SHORT_PRECONFIGURED_EDGE_NGRAMS,
} from '../../dialects/traits/analysis.js';
import { RETIRES_CAMEL_CASE_TOKENIZERS } from '../../dialects/traits/opensearch.js';
import { illegalArgument } from '../../errors.js';
import type { Token } from '../analyzer.js';
import { checkGramDifference, integerSetting } from '../component-settings.js';
import type { ComponentContext, Factory, Tokenizer } from '../components.js';
import {
  DIGIT,
  LETTER,
  PUNCTUATION,
  SYMBOL,
  WHITESPACE,
  classOf,
  codePointBounds,
  javaTrim,
} from '../text/characters.js';
import { emit, newToken, streamOf } from '../token-stream.js';

// Java's names for the general categories are valid too.
const CATEGORIES =
  'unassigned:Cn uppercase_letter:Lu lowercase_letter:Ll titlecase_letter:Lt modifier_letter:Lm other_letter:Lo ' +
  'non_spacing_mark:Mn enclosing_mark:Me combining_spacing_mark:Mc decimal_digit_number:Nd letter_number:Nl ' +
  'other_number:No space_separator:Zs line_separator:Zl paragraph_separator:Zp control:Cc format:Cf private_use:Co ' +
  'surrogate:Cs dash_punctuation:Pd start_punctuation:Ps end_punctuation:Pe connector_punctuation:Pc ' +
  'other_punctuation:Po math_symbol:Sm currency_symbol:Sc modifier_symbol:Sk other_symbol:So ' +
  'initial_quote_punctuation:Pi final_quote_punctuation:Pf';

const TOKEN_CHARS = new Map([
  ...Object.entries({ letter: LETTER, digit: DIGIT, whitespace: WHITESPACE, punctuation: PUNCTUATION, symbol: SYMBOL }),
  ...CATEGORIES.split(' ').map((pair) => [pair.slice(0, -3), `\\p{${pair.slice(-2)}}`] as const),
]);

function tokenCharacters({ settings, node }: ComponentContext): string {
  const names = (settings.list('token_chars') ?? []).map((name) => javaTrim(name.toLowerCase()));
  const classes = names.map((name) => {
    if (name === 'custom' && node.dialect.get(CUSTOM_TOKEN_CHARS)) {
      const custom = settings.string('custom_token_chars');
      if (custom === undefined) throw illegalArgument("Token type: 'custom' requires setting `custom_token_chars`");
      return classOf(custom);
    }
    const known = TOKEN_CHARS.get(name);
    if (known !== undefined) return known;
    throw illegalArgument(`Unknown token type: '${name}', must be one of [${[...TOKEN_CHARS.keys()].join(', ')}]`);
  });
  return names.length === 0 ? '^' : classes.join('');
}

function gramTokenizer(context: ComponentContext, min: number, max: number, edgeOnly: boolean): Tokenizer {
  const runs = new RegExp(`[${tokenCharacters(context)}]+`, 'gu');
  return {
    apply(text) {
      if (min < 1) throw illegalArgument('minGram must be greater than zero');
      if (min > max) throw illegalArgument('minGram must not be greater than maxGram');
      const tokens: Token[] = [];
      for (const { 0: run, index } of text.matchAll(runs)) {
        const bounds = codePointBounds(run);
        for (let first = 0; first < (edgeOnly ? 1 : bounds.length); first++) {
          for (let last = first + min; last <= first + max && last < bounds.length; last++) {
            emit(tokens, newToken(run.slice(bounds[first], bounds[last]), index + bounds[first], index + bounds[last]));
          }
        }
      }
      return streamOf(tokens, text);
    },
  };
}

export function ngramTokenizer(context: ComponentContext): Tokenizer {
  const min = integerSetting(context.settings, 'min_gram', 1);
  const max = integerSetting(context.settings, 'max_gram', 2);
  checkGramDifference(context, max - min);
  return gramTokenizer(context, min, max, false);
}

export function edgeNgramTokenizer(context: ComponentContext): Tokenizer {
  const { settings, preconfigured, node } = context;
  const defaultMax = preconfigured && node.dialect.get(SHORT_PRECONFIGURED_EDGE_NGRAMS) ? 1 : 2;
  return gramTokenizer(
    context,
    integerSetting(settings, 'min_gram', 1),
    integerSetting(settings, 'max_gram', defaultMax),
    true,
  );
}

export function camelCaseTokenizer(oldName: string, newName: string, factory: Factory<Tokenizer>): Factory<Tokenizer> {
  return (context) => {
    if (context.node.dialect.get(REFUSES_CAMEL_CASE_NGRAM_TYPES)) {
      throw illegalArgument(
        `The [${oldName}] tokenizer name was deprecated in 7.6. Please use the tokenizer name to [${newName}] for indices created in versions 8 or higher instead.`,
      );
    }
    if (context.node.dialect.get(RETIRES_CAMEL_CASE_TOKENIZERS)) {
      throw illegalArgument(
        `The [${oldName}] tokenizer name was deprecated pre 1.0. Please change the tokenizer name to [${newName}] for indices created in versions 3.0 or higher instead.`,
      );
    }
    if (context.node.dialect.get(CAMEL_CASE_NGRAM_TYPES_DEPRECATED)) {
      context.node.deprecate(
        `The [${oldName}] tokenizer name is deprecated and will be removed in a future version. Please change the tokenizer name to [${newName}] instead.`,
      );
    }
    return factory(context);
  };
}
