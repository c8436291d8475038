import { parseError } from '../errors.js';
import { ObjectReader } from '../json/object-reader.js';
import type { Json } from '../json/value.js';

type Bounds = readonly [min: number, max: number];

/** Picks the most telling terms of a field, as the `more_like_this` query does. */
export interface TermFilter {
  maxTerms: number;
  termFreq: Bounds;
  docFreq: Bounds;
  wordLength: Bounds;
}

export interface Candidate {
  term: string;
  termFreq: number;
  docFreq: number;
}

export function parseTermFilter(json: Json): TermFilter {
  const reader = new ObjectReader(json, 'filter', {
    invalid: parseError,
    unknownKey: (key) =>
      parseError(
        `failed to parse term vectors request. the field [${key}] is not valid for filter parameter for term vector request`,
      ),
  });
  const bounds = (name: string): Bounds => [
    reader.integer(`min_${name}`) ?? 0,
    reader.integer(`max_${name}`) ?? Infinity,
  ];
  const [minLength, maxLength] = bounds('word_length');
  const filter: TermFilter = {
    maxTerms: reader.integer('max_num_terms') ?? 25,
    termFreq: bounds('term_freq'),
    docFreq: bounds('doc_freq'),
    wordLength: [minLength, maxLength > 0 ? maxLength : Infinity],
  };
  reader.finish();
  return filter;
}

type Scored = [term: string, score: number];

/** Keeps the best in a binary heap, as the server does: its shape decides which of equal scores has to go. */
function best(scored: Scored[], count: number): Scored[] {
  const heap: Scored[] = [];
  const less = (left: number, right: number): boolean => left < heap.length && heap[left][1] < heap[right][1];
  const swap = (left: number, right: number): void => void ([heap[left], heap[right]] = [heap[right], heap[left]]);
  for (const entry of scored) {
    if (heap.length < count) {
      for (let at = heap.push(entry) - 1; at > 0 && less(at, (at - 1) >> 1); at = (at - 1) >> 1)
        swap(at, (at - 1) >> 1);
    } else if (count > 0 && entry[1] > heap[0][1]) {
      heap[0] = entry;
      for (let at = 0, child = 1; child < heap.length; at = child, child = 2 * child + 1) {
        if (less(child + 1, child)) child++;
        if (!less(child, at)) break;
        swap(at, child);
      }
    }
  }
  return heap;
}

/** The tf-idf score of each term that the filter keeps. */
export function scoreTerms(candidates: Candidate[], docCount: number, filter: TermFilter): Map<string, number> {
  const within = (value: number, [min, max]: Bounds): boolean => value >= min && value <= max;
  const scored = candidates
    .filter(({ term, termFreq }) => within(term.length, filter.wordLength) && within(termFreq, filter.termFreq))
    .filter(({ docFreq }) => docFreq > 0 && within(docFreq, filter.docFreq))
    .map(({ term, termFreq, docFreq }): Scored => [
      term,
      Math.fround(termFreq * Math.fround(Math.log((docCount + 1) / (docFreq + 1)) + 1)),
    ]);
  return new Map(best(scored, filter.maxTerms));
}
