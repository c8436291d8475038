// Scripts that Lucene calls back with its own objects: token predicates, interval filters and similarities.
import { unsupported } from '../errors.js';
import type { Node } from '../node/node.js';
import type { Script } from './script.js';

export interface ScriptToken {
  term: string;
  position: number;
  positionIncrement: number;
  positionLength: number;
  startOffset: number;
  endOffset: number;
  type: string;
  keyword: boolean;
}

export interface ScriptInterval {
  start: number;
  end: number;
  gaps: number;
}

export interface SimilarityStatistics {
  query: { boost: number };
  field: { docCount: number; sumDocFreq: number; sumTotalTermFreq: number };
  term: { docFreq: number; totalTermFreq: number };
}

export interface SimilarityInput extends SimilarityStatistics {
  weight: number;
  doc: { freq: number; length: number };
}

export function compileTokenPredicate(_script: Script, _node: Node): (token: ScriptToken) => boolean {
  throw unsupported('scripts');
}

export function compileIntervalFilter(_script: Script, _node: Node): (interval: ScriptInterval) => boolean {
  throw unsupported('scripts');
}

export function compileSimilarityWeight(_script: Script, _node: Node): (statistics: SimilarityStatistics) => number {
  throw unsupported('scripts');
}

export function compileSimilarity(_script: Script, _node: Node): (input: SimilarityInput) => number {
  throw unsupported('scripts');
}
