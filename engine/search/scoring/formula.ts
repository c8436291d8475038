import { NON_NEGATIVE_SCORES } from '../../dialects/traits/queries.js';
import { illegalArgument, unsupported } from '../../errors.js';
import type { Node } from '../../node/node.js';
import type { Settings } from '../../node/settings.js';
import type { FieldStatistics } from '../../store/reader.js';
import { storedLength } from './norms.js';
import type { Similarity, TermStatistics } from './similarity.js';

/** One term in one document, with the statistics of the term and its field. */
export interface Occurrence extends FieldStatistics, TermStatistics {
  frequency: number;
  length: number;
}

export type Formula = (occurrence: Occurrence) => number;

export function log2(value: number): number {
  return Math.log(value) / Math.LN2;
}

/** A similarity that works in doubles, and scores a phrase as the sum over its terms. */
export function formulaSimilarity(name: string, node: Node, formula: Formula): Similarity {
  return ({ boost, field, terms }) => {
    if (!node.dialect.get(NON_NEGATIVE_SCORES)) throw unsupported(`scores of the ${name} similarity of this release`);
    return {
      score(frequency, length = 1) {
        const scores = terms.map(
          (term) => boost * formula({ ...field, ...term, frequency, length: storedLength(length) }),
        );
        return scores.reduce((sum, score) => Math.fround(sum + Math.fround(score)), 0);
      },
      explain() {
        throw unsupported(`explaining the ${name} similarity`);
      },
    };
  };
}

/** The entry of `choices` that a setting names. */
export function chosen<T>(settings: Settings, key: string, label: string, choices: Record<string, T>): T {
  const name = settings.string(key) ?? 'null';
  if (Object.hasOwn(choices, name)) return choices[name];
  throw illegalArgument(`Unsupported ${label} [${name}]`);
}

export const NORMALIZATION_SETTINGS = [
  'normalization',
  'normalization.h1.c',
  'normalization.h2.c',
  'normalization.h3.c',
  'normalization.z.z',
];

/** Adjusts a term's frequency for the length of the field. */
export function frequencyNormalization(settings: Settings): Formula {
  const parameter = (key: string, fallback: number): number =>
    Math.fround(settings.number(`normalization.${key}`) ?? fallback);
  const [c1, c2, mu, z] = [parameter('h1.c', 1), parameter('h2.c', 1), parameter('h3.c', 800), parameter('z.z', 0.3)];
  const average = (it: Occurrence): number => it.sumTotalTermFreq / it.docCount;
  const prior = (it: Occurrence): number =>
    Math.fround(mu * Math.fround((it.totalTermFreq + 1) / (it.sumTotalTermFreq + 1)));
  return chosen<Formula>(settings, 'normalization', 'Normalization', {
    no: (it) => it.frequency,
    h1: (it) => it.frequency * c1 * (average(it) / it.length),
    h2: (it) => it.frequency * log2(1 + (c2 * average(it)) / it.length),
    h3: (it) => ((it.frequency + prior(it)) / (it.length + mu)) * mu,
    z: (it) => it.frequency * (average(it) / it.length) ** z,
  });
}
