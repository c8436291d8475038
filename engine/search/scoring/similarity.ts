import type { Node } from '../../node/node.js';
import type { Settings } from '../../node/settings.js';
import type { FieldStatistics } from '../../store/reader.js';
import type { Explanation } from '../query.js';

export interface TermStatistics {
  docFreq: number;
  totalTermFreq: number;
}

/** What is known of a query before it meets a document. A phrase has several terms. */
export interface ScoringInput {
  boost: number;
  field: FieldStatistics;
  terms: readonly TermStatistics[];
  /** Without what the server adds to Lucene's formula. */
  isPlainLucene?: boolean;
}

/** `length` is the field's true length in the document, and is absent without norms. */
export interface Scorer {
  score(frequency: number, length: number | undefined): number;
  explain(frequency: Explanation, length: number | undefined, doc: number): Explanation;
}

export type Similarity = (input: ScoringInput) => Scorer;

export interface SimilarityType {
  /** Whether the node's release has it. All have, unless given. */
  exists?(node: Node): boolean;
  /** The keys that it takes beside `type`. */
  readonly settings: readonly string[];
  create(settings: Settings, node: Node): Similarity;
}
