import { BM25_HAS_CONSTANT_FACTOR } from '../../dialects/traits/opensearch.js';
import { BM25_FORM } from '../../dialects/traits/queries.js';
import { illegalArgument } from '../../errors.js';
import { floatToString } from '../../java/numbers.js';
import type { Node } from '../../node/node.js';
import type { Settings } from '../../node/settings.js';
import type { Explanation } from '../query.js';
import { exactly, matched } from './explanation.js';
import { storedInverseRoot, storedLength } from './norms.js';
import type { Scorer, ScoringInput, Similarity, SimilarityType } from './similarity.js';

// Every step is rounded where Lucene rounds it, since scores are printed to the last bit.
const float = Math.fround;

interface Parameters {
  k1: number;
  b: number;
}

function inverseFrequency(docFreq: number, docCount: number): number {
  return float(Math.log(1 + (docCount - docFreq + 0.5) / (docFreq + 0.5)));
}

function lengthPenalty({ k1, b }: Parameters, length: number, average: number): number {
  return float(k1 * float(float(1 - b) + float(float(b * length) / average)));
}

function explainIdf(
  { terms }: ScoringInput,
  idf: number,
  sumName: string,
  one: (docFreq: number) => Explanation,
): Explanation {
  const details = terms.map((term) => one(term.docFreq));
  return details.length === 1 ? details[0] : matched(idf, sumName, details);
}

/** Lucene 8 took the factor `k1 + 1` out of the formula, and the server puts it back as a boost. */
function currentScorer(parameters: Parameters, input: ScoringInput, form: string): Scorer {
  const { docCount, sumTotalTermFreq } = input.field;
  const boost = input.isPlainLucene ? input.boost : float(input.boost * float(1 + parameters.k1));
  const idf = float(input.terms.reduce((sum, term) => sum + inverseFrequency(term.docFreq, docCount), 0));
  const weight = float(boost * idf);
  const average = float(sumTotalTermFreq / docCount);

  function saturate(scale: number, frequency: number, length = 1): number {
    const penalty = lengthPenalty(parameters, storedLength(length), average);
    if (form !== 'lucene-8.4') return float(scale * float(frequency / (frequency + penalty)));
    return float(scale - float(scale / float(1 + float(frequency * float(1 / penalty)))));
  }

  return {
    score: (frequency, length) => saturate(weight, frequency, length),
    explain(frequency, length = 1) {
      const idfPart = explainIdf(input, idf, 'idf, sum of:', (docFreq) =>
        matched(inverseFrequency(docFreq, docCount), 'idf, computed as log(1 + (N - n + 0.5) / (n + 0.5)) from:', [
          exactly(docFreq, 'n, number of documents containing term'),
          exactly(docCount, 'N, total number of documents with field'),
        ]),
      );
      const tfPart = matched(
        saturate(1, frequency.value, length),
        'tf, computed as freq / (freq + k1 * (1 - b + b * dl / avgdl)) from:',
        [
          frequency,
          matched(parameters.k1, 'k1, term saturation parameter'),
          matched(parameters.b, 'b, length normalization parameter'),
          matched(storedLength(length), `dl, length of field${length > 39 ? ' (approximate)' : ''}`),
          matched(average, 'avgdl, average length of field'),
        ],
      );
      const how = form === 'lucene-8.4' ? 'computed as boost * idf * tf from:' : 'product of:';
      const parts = [...(boost === 1 ? [] : [matched(boost, 'boost')]), idfPart, tfPart];
      return matched(
        saturate(weight, frequency.value, length),
        `score(freq=${floatToString(frequency.value)}), ${how}`,
        parts,
      );
    },
  };
}

function olderScorer(parameters: Parameters, input: ScoringInput, form: string): Scorer {
  const { k1, b } = parameters;
  const { docCount, sumTotalTermFreq } = input.field;
  const roundSum = form === 'lucene-6' ? float : Number;
  const idf = float(input.terms.reduce((sum, term) => roundSum(sum + inverseFrequency(term.docFreq, docCount)), 0));
  const weight = float(float(idf * input.boost) * float(k1 + 1));
  const average = float(sumTotalTermFreq / docCount);
  const lengthOf = (length: number): number =>
    form === 'lucene-6' ? float(1 / float(storedInverseRoot(length) ** 2)) : storedLength(length);
  const penaltyOf = (length: number | undefined): number =>
    length === undefined ? k1 : lengthPenalty(parameters, lengthOf(length), average);

  function explainTf(frequency: Explanation, length: number | undefined): Explanation {
    const value = float(frequency.value * float(k1 + 1)) / float(frequency.value + penaltyOf(length));
    const first = [frequency, matched(k1, 'parameter k1')];
    const formula = 'tfNorm, computed as (freq * (k1 + 1)) / (freq + k1';
    if (length === undefined)
      return matched(value, `${formula}) from:`, [...first, matched(0, 'parameter b (norms omitted for field)')]);
    const lengths = [
      matched(b, 'parameter b'),
      matched(average, 'avgFieldLength'),
      matched(lengthOf(length), 'fieldLength'),
    ];
    return matched(value, `${formula} * (1 - b + b * fieldLength / avgFieldLength)) from:`, [...first, ...lengths]);
  }

  return {
    score: (frequency, length) => float(float(weight * frequency) / float(frequency + penaltyOf(length))),
    explain(frequency, length, doc) {
      const idfPart = explainIdf(input, idf, 'idf(), sum of:', (docFreq) =>
        matched(
          inverseFrequency(docFreq, docCount),
          'idf, computed as log(1 + (docCount - docFreq + 0.5) / (docFreq + 0.5)) from:',
          [matched(docFreq, 'docFreq'), matched(docCount, 'docCount')],
        ),
      );
      const tfPart = explainTf(frequency, length);
      const description = `score(doc=${doc},freq=${floatToString(frequency.value)} = ${frequency.description}\n), product of:`;
      const parts = [...(input.boost === 1 ? [] : [matched(input.boost, 'boost')]), idfPart, tfPart];
      return matched(float(input.boost * idf) * tfPart.value, description, parts);
    },
  };
}

function createBm25(settings: Settings, node: Node, hasFactor: boolean): Similarity {
  const [k1, b] = [float(settings.number('k1') ?? 1.2), float(settings.number('b') ?? 0.75)];
  if (!(k1 >= 0 && k1 < Infinity))
    throw illegalArgument(`illegal k1 value: ${floatToString(k1)}, must be a non-negative finite value`);
  if (!(b >= 0 && b <= 1)) throw illegalArgument(`illegal b value: ${floatToString(b)}, must be between 0 and 1`);
  const form = node.dialect.get(BM25_FORM);
  const scorer = form === 'lucene-6' || form === 'lucene-7' ? olderScorer : currentScorer;
  return (input) => scorer({ k1, b }, hasFactor ? input : { ...input, isPlainLucene: true }, form);
}

export const bm25: SimilarityType = {
  settings: ['k1', 'b', 'discount_overlaps'],
  create: (settings, node) => createBm25(settings, node, node.dialect.get(BM25_HAS_CONSTANT_FACTOR)),
};

export const legacyBm25: SimilarityType = {
  settings: bm25.settings,
  exists: ({ dialect }) => !dialect.get(BM25_HAS_CONSTANT_FACTOR),
  create: (settings, node) => createBm25(settings, node, true),
};
