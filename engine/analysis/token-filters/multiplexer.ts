import { unsupported } from '../../errors.js';
import type { Token, TokenStream } from '../analyzer.js';
import { notLinked } from '../chain.js';
import type { ComponentContext, TokenFilter } from '../components.js';
import { emit } from '../token-stream.js';
import { branchOf } from './branches.js';
import { REMOVE_DUPLICATES_FILTER } from './unique.js';

/** Each token goes through each branch alone, and all that comes out starts at its position. */
function multiplex(stream: TokenStream, branches: TokenFilter[]): TokenStream {
  if (stream.tokens.length === 0) return stream;
  const tokens: Token[] = [];
  let pending = 0;
  for (const token of stream.tokens) {
    pending += token.positionIncrement;
    for (const branch of branches) {
      const alone = {
        tokens: [{ ...token, positionIncrement: 1 }],
        finalOffset: token.endOffset,
        finalPositionIncrement: 0,
      };
      const {
        tokens: [first, ...rest],
        finalPositionIncrement,
      } = branch.apply(alone);
      // The server then loses count of the positions.
      if (!first && finalPositionIncrement === 0)
        throw unsupported('a multiplexer branch that drops a token together with its position');
      if (!first) continue;
      emit(tokens, { ...first, positionIncrement: pending + first.positionIncrement - 1 });
      for (const later of rest) emit(tokens, later);
      pending = 0;
    }
  }
  return REMOVE_DUPLICATES_FILTER.apply({
    ...stream,
    tokens,
    finalPositionIncrement: pending,
  });
}

export function multiplexerFilter({ settings }: ComponentContext): TokenFilter {
  const lists = (settings.list('filters') ?? []).map((names) => names.split(',').map((name) => name.trim()));
  const preserveOriginal = settings.boolean('preserve_original') ?? true;
  return {
    apply: notLinked,
    inChain(before, lookup) {
      const missing = (name: string): string =>
        `Multiplexing filter [${name}] refers to undefined tokenfilter [${name}]`;
      const branches = (preserveOriginal || lists.length === 0 ? [[], ...lists] : lists).map((names) =>
        branchOf(names, before, lookup, missing),
      );
      return {
        attributes: branches.flatMap((branch) => branch.attributes ?? []),
        inSynonymRules: 'refuse',
        apply: (stream) => multiplex(stream, branches),
      };
    },
  };
}
