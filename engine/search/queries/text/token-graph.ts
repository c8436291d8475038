import type { Token } from '../../../analysis/analyzer.js';
import { checkClauseCount } from '../lucene/clause-limit.js';
import type { PhrasePlace } from '../lucene/phrase-query.js';

/** The terms at each position that has any. */
export function placesOf(tokens: readonly Token[]): PhrasePlace[] {
  const places: { offset: number; terms: string[] }[] = [];
  let offset = -1;
  for (const { term, positionIncrement } of tokens) {
    offset += positionIncrement;
    if (places.at(-1)?.offset === offset) places[places.length - 1].terms.push(term);
    else places.push({ offset, terms: [term] });
  }
  return places;
}

interface Edge {
  token: Token;
  to: number;
  /** The positions from the token before, which is more than 1 after a removed word. */
  increment: number;
}

/** A stretch of a graph between two points that every path goes through. */
export interface Segment {
  /** Each way through it, as a plain run of tokens. */
  paths: Token[][];
  /** Whether its paths are more than single tokens at one position. */
  hasSidePaths: boolean;
}

/** The tokens as edges between nodes. Holes take up no node, so that no path breaks off at a removed word. */
function edgesByNode(tokens: readonly Token[]): Edge[][] {
  const nodes: Edge[][] = [];
  let increment = 1;
  for (const token of tokens) {
    if (token.positionIncrement > 0 || nodes.length === 0) {
      nodes.push([]);
      increment = Math.max(1, token.positionIncrement);
    }
    nodes[nodes.length - 1].push({ token, increment, to: nodes.length - 1 + token.positionLength });
  }
  return nodes;
}

function pathsBetween(nodes: readonly Edge[][], start: number, end: number): Token[][] {
  const pathsFrom = new Map<number, Token[][]>();
  for (let node = end - 1; node >= start; node--) {
    const paths = nodes[node].flatMap(({ token, increment, to }) => {
      const step = { ...token, positionIncrement: increment, positionLength: 1 };
      return (pathsFrom.get(to) ?? [[]]).map((rest) => [step, ...rest]);
    });
    checkClauseCount(paths.length);
    pathsFrom.set(node, paths);
  }
  return pathsFrom.get(start) ?? [];
}

/** Every way through a token graph. */
export function allPaths(tokens: readonly Token[]): Token[][] {
  const nodes = edgesByNode(tokens);
  return pathsBetween(nodes, 0, nodes.length);
}

export function segmentsOf(tokens: readonly Token[]): Segment[] {
  const nodes = edgesByNode(tokens);
  const segments: Segment[] = [];
  let [start, reach] = [0, 0];
  nodes.forEach((edges, node) => {
    reach = Math.max(reach, ...edges.map(({ to }) => to));
    if (reach > node + 1 && node + 1 < nodes.length) return;
    segments.push({ paths: pathsBetween(nodes, start, node + 1), hasSidePaths: node > start });
    start = node + 1;
  });
  return segments;
}
