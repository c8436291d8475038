import { inHashOrder } from '../../../java/hash-order.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Query } from '../../query.js';
import { liveDocumentCount } from '../../reader-summaries.js';
import { boosted } from '../lucene/boost-query.js';
import { Heap } from '../lucene/heap.js';
import { TermQuery } from '../lucene/term-query.js';

export interface SelectionOptions {
  maxQueryTerms: number;
  minTermFreq: number;
  minDocFreq: number;
  maxDocFreq: number;
  minWordLength: number;
  /** 0 is no limit. */
  maxWordLength: number;
  stopWords: ReadonlySet<string>;
  /** Unless 0, each term is boosted by this times its score over the lowest. */
  boostTerms: number;
}

interface Candidate {
  field: string;
  term: string;
  score: number;
}

function isNoise(term: string, { minWordLength, maxWordLength, stopWords }: SelectionOptions): boolean {
  return term.length < minWordLength || (maxWordLength > 0 && term.length > maxWordLength) || stopWords.has(term);
}

/** The words with the highest tf-idf, lowest first. Each is searched in the one of `fields` that has it most often. */
export function bestTerms(
  shard: ShardContext,
  words: readonly string[],
  fields: readonly string[],
  options: SelectionOptions,
): Query[] {
  const { reader } = shard;
  const counts = new Map<string, number>();
  for (const word of words) if (!isNoise(word, options)) counts.set(word, (counts.get(word) ?? 0) + 1);
  const liveDocs = liveDocumentCount(reader);
  const best = new Heap<Candidate>((left, right) => left.score < right.score);
  for (const [term, count] of inHashOrder(counts)) {
    const docFreqs = fields.map((field) => reader.postings(field, term)?.docs.length ?? 0);
    const docFreq = Math.max(...docFreqs);
    if (count < options.minTermFreq || docFreq < Math.max(1, options.minDocFreq) || docFreq > options.maxDocFreq)
      continue;
    const score = Math.fround(count * Math.fround(Math.log((liveDocs + 1) / (docFreq + 1)) + 1));
    const candidate = { field: fields[docFreqs.indexOf(docFreq)], term, score };
    if (best.size < options.maxQueryTerms) best.add(candidate);
    else if (best.top.score < score) best.replaceTop(candidate);
  }
  return Array.from({ length: best.size }, () => best.pop()).map(({ field, term, score }, _place, [lowest]) => {
    const boost = options.boostTerms === 0 ? 1 : Math.fround(Math.fround(options.boostTerms * score) / lowest.score);
    return boosted(shard, new TermQuery(shard, field, term), boost);
  });
}
