import { unsupported } from '../../errors.js';
import type { Token, TokenStream } from '../analyzer.js';
import type { TokenFilter } from '../components.js';

interface Position {
  /** The latest start of the tokens that leave it, and the earliest end of those that reach it. */
  startOffset: number;
  endOffset: number;
  leaving: { token: Token; to: number }[];
}

/** A node's position is the length of the longest path to it, so parallel paths share their positions. */
function flatten(stream: TokenStream): TokenStream {
  const positions: Position[] = [];
  const positionAt = (index: number): Position =>
    (positions[index] ??= { startOffset: 0, endOffset: Infinity, leaving: [] });
  const depths = new Map([[0, 0]]);
  positionAt(0);
  let from = -1;
  let farthest = 0;
  for (const token of stream.tokens) {
    from += token.positionIncrement;
    // The server loses tokens here, in a way that differs between releases.
    if (!depths.has(from) && farthest > from)
      throw unsupported('[flatten_graph] on a graph with a token removed from a path');
    // No token leads to the node after a hole.
    const depth = depths.get(from) ?? positions.length;
    depths.set(from, depth);
    const to = from + token.positionLength;
    farthest = Math.max(farthest, to);
    const source = positionAt(depth);
    source.leaving.push({ token, to });
    source.startOffset = Math.max(source.startOffset, token.startOffset);
    depths.set(to, Math.max(depths.get(to) ?? 0, depth + 1));
    const target = positionAt(depths.get(to) as number);
    target.endOffset = Math.min(target.endOffset, token.endOffset);
  }

  const tokens: Token[] = [];
  let lastDepth = -1;
  let startOffset = 0;
  positions.forEach((position, depth) => {
    for (const { token, to } of position.leaving) {
      const endDepth = depths.get(to) as number;
      startOffset = Math.max(startOffset, position.startOffset);
      const endOffset = Math.max(startOffset, positions[endDepth].endOffset);
      tokens.push({
        ...token,
        startOffset,
        endOffset,
        positionIncrement: depth - lastDepth,
        positionLength: endDepth - depth,
      });
      lastDepth = depth;
    }
  });
  return { ...stream, tokens };
}

export const FLATTEN_GRAPH_FILTER: TokenFilter = { apply: flatten };
