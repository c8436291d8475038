// Scripts that Lucene calls back with its own objects: interval filters and similarities.
import type { Node } from '../node/node.js';
import { type Script, type Value, compileScript, fromJson, javaDouble, numberOf } from './script.js';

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

function statisticsVariables({ query, field, term }: SimilarityStatistics): Record<string, Value> {
  return { query: fromJson({ ...query }), field: fromJson({ ...field }), term: fromJson({ ...term }) };
}

export function compileIntervalFilter(script: Script, node: Node): (interval: ScriptInterval) => boolean {
  const compiled = compileScript(script, 'interval', node);
  return ({ start, end, gaps }) => compiled.run({ variables: { interval: fromJson({ start, end, gaps }) } }) === true;
}

export function compileSimilarityWeight(script: Script, node: Node): (statistics: SimilarityStatistics) => number {
  const compiled = compileScript(script, 'similarity_weight', node);
  return (statistics) => numberOf(compiled.run({ variables: statisticsVariables(statistics) })) ?? 0;
}

export function compileSimilarity(script: Script, node: Node): (input: SimilarityInput) => number {
  const compiled = compileScript(script, 'similarity', node);
  return (input) => {
    const variables = {
      ...statisticsVariables(input),
      weight: javaDouble(input.weight),
      doc: fromJson({ ...input.doc }),
    };
    return numberOf(compiled.run({ variables })) ?? 0;
  };
}
