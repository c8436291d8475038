import { HAS_CLASSIC_SIMILARITY, NORMS_HOLD_LENGTH } from '../../dialects/traits/queries.js';
import { illegalArgument, unsupported } from '../../errors.js';
import { storedInverseRoot, storedLength } from './norms.js';
import type { SimilarityType } from './similarity.js';

const float = Math.fround;

/** TF/IDF. Up to Lucene 6 the inverse document frequency counts twice. */
export const classic: SimilarityType = {
  settings: ['discount_overlaps'],
  create(_settings, node) {
    if (!node.dialect.get(HAS_CLASSIC_SIMILARITY)) {
      throw illegalArgument(
        'The [classic] similarity may not be used anymore. Please use the [BM25] similarity or build a custom [scripted] similarity instead.',
      );
    }
    const isLucene7 = node.dialect.get(NORMS_HOLD_LENGTH);
    const roundSum = isLucene7 ? Number : float;
    const normOf = (length: number): number =>
      isLucene7 ? float(1 / Math.sqrt(storedLength(length))) : storedInverseRoot(length);
    return ({ boost, field, terms }) => {
      const idfs = terms.map(({ docFreq }) => float(Math.log((field.docCount + 1) / (docFreq + 1)) + 1));
      const idf = float(idfs.reduce((sum, value) => roundSum(sum + value), 0));
      const weight = float(float(boost * idf) * (isLucene7 ? 1 : idf));
      return {
        score: (frequency, length = 1) => float(float(float(Math.sqrt(frequency)) * weight) * normOf(length)),
        explain() {
          throw unsupported('explaining the classic similarity');
        },
      };
    };
  },
};
