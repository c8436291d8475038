import { WORD_DELIMITER_ADJUSTS_BY_NAME, WORD_DELIMITER_SORTS_BY_OFFSET } from '../../../dialects/traits/analysis.js';
import type { Token } from '../../analyzer.js';
import type { ComponentContext, TokenFilter } from '../../components.js';
import { emit } from '../../token-stream.js';
import { type Piece, delimiterPlan, textOf } from './plan.js';

/** A term between two nodes of one token's graph, and its place in the token's term. */
interface Edge {
  term: string;
  from: number;
  to: number;
  start: number;
  end: number;
}

function edgesOf(pieces: Piece[], token: Token): { edges: Edge[]; lastNode: number } {
  const edges: Edge[] = [];
  let node = 0;
  for (const piece of pieces) {
    const { subwords } = piece;
    // A catenated term starts where the first of the parts within it does.
    let from = node;
    for (let at = edges.length - 1; at >= 0 && edges[at].start >= subwords[0].start; at--)
      from = Math.min(from, edges[at].from);
    if (from === node) node++;
    const [start, end] = [subwords[0].start, subwords[subwords.length - 1].end];
    if (!piece.redundant) edges.push({ term: textOf(piece, token), from, to: node, start, end });
  }
  return { edges, lastNode: Math.max(1, node) };
}

const byNodes = (left: Edge, right: Edge): number => left.from - right.from || right.to - left.to;
const byOffsets = (left: Edge, right: Edge): number => left.start - right.start || right.end - left.end;

/** `word_delimiter_graph`: the original and the catenated terms span the positions of their parts. */
export function wordDelimiterGraphFilter(context: ComponentContext): TokenFilter {
  const { settings, preconfigured, node } = context;
  const plan = delimiterPlan(context, true);
  const adjustOffsets =
    settings.boolean('adjust_offsets') ?? (!preconfigured || node.dialect.get(WORD_DELIMITER_ADJUSTS_BY_NAME));
  const order = node.dialect.get(WORD_DELIMITER_SORTS_BY_OFFSET) ? byOffsets : byNodes;
  return {
    attributes: ['keyword'],
    inSynonymRules: 'refuse',
    apply(stream) {
      const tokens: Token[] = [];
      let pending = 0;
      let leastOffset = 0;
      for (const token of stream.tokens) {
        pending += token.positionIncrement;
        const split = plan.piecesOf(token);
        if (!split || (split.subwords.length === 0 && plan.preserveOriginal)) {
          emit(tokens, split ? token : { ...token, positionIncrement: pending });
          pending = 0;
          continue;
        }
        const { edges, lastNode } = edgesOf(split.pieces, token);
        edges.sort(order);
        if (plan.preserveOriginal)
          edges.unshift({ term: token.term, from: 0, to: lastNode, start: 0, end: token.term.length });
        const adjust = adjustOffsets && token.endOffset - token.startOffset === token.term.length;
        edges.forEach(({ term, from, to, start, end }, index) => {
          const startOffset = Math.max(leastOffset, token.startOffset + (adjust ? start : 0));
          const endOffset = Math.max(leastOffset, adjust ? token.startOffset + end : token.endOffset);
          const positionIncrement = pending + from - (edges[index - 1]?.from ?? 0);
          emit(tokens, { ...token, term, startOffset, endOffset, positionIncrement, positionLength: to - from });
          leastOffset = startOffset;
          pending = 0;
        });
      }
      return { ...stream, tokens };
    },
  };
}
