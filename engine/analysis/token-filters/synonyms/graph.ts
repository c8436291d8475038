import type { Token, TokenStream } from '../../analyzer.js';
import { emit, newToken } from '../../token-stream.js';
import type { SynonymMap } from './synonym-map.js';

/** `synonym_graph`: each phrase is a path of its own between the two ends of the match. */
export function injectSynonymGraph(stream: TokenStream, map: SynonymMap): TokenStream {
  const tokens: Token[] = [];
  let lastNode = -1;
  let nextNode = 0;
  const place = (token: Token, from: number, to: number): void => {
    emit(tokens, { ...token, positionIncrement: from - lastNode, positionLength: to - from });
    lastNode = from;
  };
  for (let at = 0; at < stream.tokens.length;) {
    const match = map.matchAt(stream.tokens, at);
    const matched = stream.tokens.slice(at, at + (match?.length ?? 1));
    at += matched.length;
    if (!match) {
      const from = lastNode + matched[0].positionIncrement;
      nextNode = from + matched[0].positionLength;
      place(matched[0], from, nextNode);
      continue;
    }
    const [start, end] = [matched[0].startOffset, matched[matched.length - 1].endOffset];
    const paths = match.outputs.map((terms) => terms.map((term) => newToken(term, start, end, 'SYNONYM')));
    if (match.keepOriginal) paths.push(matched);

    const firstNode = nextNode;
    const innerNodes = paths.map((path) => path.slice(1).map(() => ++nextNode));
    nextNode++;
    paths.forEach((path, index) => place(path[0], firstNode, innerNodes[index][0] ?? nextNode));
    paths.forEach((path, index) => {
      innerNodes[index].forEach((node, step, nodes) => place(path[step + 1], node, nodes[step + 1] ?? nextNode));
    });
  }
  return { ...stream, tokens };
}
