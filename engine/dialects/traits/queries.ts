import { before, since, trait } from '../dialect.js';

/** The Lucene release whose arithmetic and explanations apply. */
export const bm25Form = trait<'lucene-6' | 'lucene-7' | 'lucene-8' | 'lucene-8.4'>('lucene-6', {
  '6.0': 'lucene-7',
  '7.0': 'lucene-8',
  '7.6': 'lucene-8.4',
});
export const scoresWithBm25ByDefault = since('5.0');
/** Norms hold the length of a field, and not the inverse of its root. */
export const normsHoldLength = since('6.0');
export const hasClassicSimilarity = before('7.0');
/** Lucene 8 reworked scoring: no negative scores, sums in doubles, new formulas for DFR and its kin. */
export const nonNegativeScores = since('7.0');
export const explainsQueryNorm = before('6.0');
export const mergesDuplicateClauses = since('6.0');
export const flattensDisjunctions = since('7.2');
/** Lucene 9 drops clauses that match nothing, and inlines more of the nested boolean queries. */
export const simplifiesBooleansFurther = since('opensearch-2');
export const fuzzyNeedsSimilarity = before('6.0');
export const capsBlendedFrequencyByField = since('opensearch-2');
export const rootsHavePrimaryTerm = since('6.1');
