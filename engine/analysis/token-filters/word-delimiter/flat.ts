import type { Token } from '../../analyzer.js';
import type { ComponentContext, TokenFilter } from '../../components.js';
import { emit, newToken } from '../../token-stream.js';
import { type Piece, delimiterPlan, textOf } from './plan.js';

function pieceToken(piece: Piece, token: Token): Token {
  const start = token.startOffset + piece.subwords[0].start;
  const end = token.startOffset + piece.subwords[piece.subwords.length - 1].end;
  // Once a char filter or a stemmer has changed the term's length, offsets into it mean nothing.
  if (token.endOffset - token.startOffset === token.term.length)
    return newToken(textOf(piece, token), start, end, token.type);
  const keepsStart = piece.kind === 'whole' && start <= token.endOffset;
  return newToken(textOf(piece, token), keepsStart ? start : token.startOffset, token.endOffset, token.type);
}

/** `word_delimiter`: every token is one position long, so catenated terms only share a position with a part. */
export function wordDelimiterFilter(context: ComponentContext): TokenFilter {
  const plan = delimiterPlan(context, false);
  return {
    attributes: ['keyword'],
    inSynonymRules: 'refuse',
    apply(stream) {
      const tokens: Token[] = [];
      let pending = 0;
      const takePending = (): number => {
        const taken = pending;
        pending = 0;
        return taken;
      };
      for (const token of stream.tokens) {
        pending += token.positionIncrement;
        const split = plan.piecesOf(token);
        if (!split || plan.preserveOriginal) emit(tokens, { ...token, positionIncrement: takePending() });
        else if (split.subwords.length === 0 && token.positionIncrement === 1 && tokens.length > 0) pending--;
        if (!split) continue;

        const made: Token[] = [];
        let positionIsOpen = false;
        for (const piece of split.pieces) {
          if (!piece.redundant) {
            const stacks = made.length === 0 ? plan.preserveOriginal : positionIsOpen && piece.kind !== 'part';
            const increment = Math.max(1, takePending());
            made.push({ ...pieceToken(piece, token), positionIncrement: stacks ? 0 : increment });
            positionIsOpen = true;
          }
          if (piece.interrupted) positionIsOpen = false;
        }
        made.sort(
          (left, right) => left.startOffset - right.startOffset || right.positionIncrement - left.positionIncrement,
        );
        if (tokens.length === 0 && made.length > 0) made[0].positionIncrement ||= 1;
        for (const part of made) emit(tokens, part);
      }
      return { ...stream, tokens };
    },
  };
}
