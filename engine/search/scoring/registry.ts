import { bm25, legacyBm25 } from './bm25.js';
import { booleanSimilarity } from './boolean.js';
import { classic } from './classic.js';
import { dfi } from './dfi.js';
import { dfr } from './dfr.js';
import { ib } from './ib.js';
import { lmDirichlet, lmJelinekMercer } from './language-models.js';
import { scripted } from './scripted.js';
import type { SimilarityType } from './similarity.js';

export const SIMILARITY_TYPES: ReadonlyMap<string, SimilarityType> = new Map([
  ['BM25', bm25],
  ['boolean', booleanSimilarity],
  ['classic', classic],
  ['DFI', dfi],
  ['DFR', dfr],
  ['IB', ib],
  ['LegacyBM25', legacyBm25],
  ['LMDirichlet', lmDirichlet],
  ['LMJelinekMercer', lmJelinekMercer],
  ['scripted', scripted],
]);

/** The types that a mapping can name without the settings defining them. */
export const BUILT_IN_SIMILARITIES = ['BM25', 'boolean', 'classic'];
