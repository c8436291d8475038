import { illegalArgument } from '../../errors.js';
import { ObjectReader } from '../../json/object-reader.js';
import { type JsonObject, entriesOf } from '../../json/value.js';
import type { Candidate } from './phrase-candidates.js';

/** The counts of a field whose terms are words and shingles of words. */
export interface Corpus {
  /** How often these words stand in a row. */
  count(...words: Candidate[]): number;
  tokenCount: number;
  termCount: number;
}

/** The probability of a word, given the one or two before it, the nearest first. */
export type LanguageModel = (corpus: Corpus, word: Candidate, previous?: Candidate, beforeThat?: Candidate) => number;

/** Keeps a division by a count of zero finite. */
const TINY = 1e-11;

function unigram(corpus: Corpus, word: Candidate, alpha = 1): number {
  return (alpha + corpus.count(word)) / (corpus.tokenCount + alpha * corpus.termCount);
}

function stupidBackoff(reader: ObjectReader): LanguageModel {
  const discount = reader.number('discount') ?? 0.4;
  return (corpus, word, previous, beforeThat) => {
    if (!previous) return unigram(corpus, word);
    const pairs = corpus.count(previous, word);
    if (pairs < 1) return discount * unigram(corpus, word);
    const bigram = pairs / (previous.frequency + TINY);
    if (!beforeThat) return bigram;
    const triples = corpus.count(beforeThat, previous, word);
    return triples < 1 ? discount * bigram : triples / (pairs + TINY);
  };
}

function laplace(reader: ObjectReader): LanguageModel {
  const alpha = reader.number('alpha') ?? 0.5;
  return (corpus, word, previous, beforeThat) => {
    if (!previous) return unigram(corpus, word, alpha);
    const pairs = corpus.count(previous, word);
    const [seen, chances] = beforeThat
      ? [corpus.count(beforeThat, previous, word), pairs]
      : [pairs, previous.frequency];
    return (alpha + seen) / (chances + alpha * corpus.termCount);
  };
}

function linearInterpolation(reader: ObjectReader): LanguageModel {
  const lambdas = ['trigram_lambda', 'bigram_lambda', 'unigram_lambda'].map((name) => {
    const lambda = reader.number(name) ?? 0;
    if (lambda < 0) throw illegalArgument(`${name} must be positive`);
    return lambda;
  });
  const sum = lambdas[0] + lambdas[1] + lambdas[2];
  if (Math.abs(sum - 1) > 0.001) throw illegalArgument('linear smoothing lambdas must sum to 1');
  const [ofTriples, ofPairs, ofWords] = lambdas.map((lambda) => lambda / sum);
  return (corpus, word, previous, beforeThat) => {
    if (!previous) return unigram(corpus, word);
    const bigram =
      ofPairs * (corpus.count(previous, word) / (0.5 + previous.frequency)) + ofWords * unigram(corpus, word);
    // The server looks triples up back to front.
    return beforeThat
      ? ofTriples * (corpus.count(word, previous, beforeThat) / (1 + corpus.count(word, previous))) + bigram
      : bigram;
  };
}

const LANGUAGE_MODELS = new Map([
  ['stupid_backoff', stupidBackoff],
  ['laplace', laplace],
  ['linear', linearInterpolation],
]);

export function parseSmoothing(json: JsonObject | undefined): LanguageModel {
  const [name, options] = entriesOf(json ?? {}).at(-1) ?? ['stupid_backoff', { discount: Math.fround(0.4) }];
  const create = LANGUAGE_MODELS.get(name);
  if (!create) throw illegalArgument(`suggester[phrase] doesn't support object field [${name}]`);
  const reader = new ObjectReader(options, name);
  const model = create(reader);
  reader.finish();
  return model;
}
