import { jsonFloat } from '../java/numbers.js';
import { type JsonObject, newObject } from '../json/value.js';
import type { FieldStatistics, IndexedToken, ShardReader } from '../store/reader.js';
import { compareCodePoints } from '../store/value-order.js';
import type { FieldVector } from './field-vectors.js';
import type { Flags, TermVectorsRequest } from './request.js';
import { scoreTerms } from './term-filter.js';

interface TermEntry {
  term: string;
  tokens: IndexedToken[];
  termFreq: number;
  docFreq: number;
  totalTermFreq: number;
}

const NO_STATISTICS: FieldStatistics = { docCount: 0, sumDocFreq: 0, sumTotalTermFreq: 0 };

function termsOf(field: string, vector: FieldVector, reader: ShardReader | undefined): TermEntry[] {
  const byTerm = new Map<string, IndexedToken[]>();
  for (const token of vector.tokens) {
    if (!byTerm.has(token.term)) byTerm.set(token.term, []);
    byTerm.get(token.term)?.push(token);
  }
  return [...byTerm]
    .sort(([left], [right]) => compareCodePoints(left, right))
    .map(([term, tokens]) => {
      const postings = reader ? reader.postings(field, term) : { docs: [0], totalTermFreq: tokens.length };
      return {
        term,
        tokens,
        termFreq: tokens.length,
        docFreq: postings?.docs.length ?? 0,
        totalTermFreq: postings?.totalTermFreq ?? 0,
      };
    });
}

function renderTokens(tokens: IndexedToken[], vector: FieldVector, flags: Flags): JsonObject[] | undefined {
  const [positions, offsets] = [vector.positions && flags.positions, vector.offsets && flags.offsets];
  if (!positions && !offsets && !flags.payloads) return undefined;
  return tokens.map((token) => ({
    position: positions ? token.position : undefined,
    start_offset: offsets ? token.startOffset : undefined,
    end_offset: offsets ? token.endOffset : undefined,
    payload: flags.payloads && token.payload?.length ? Buffer.from(token.payload).toString('base64') : undefined,
  }));
}

/** One field of the response. Without a reader, the statistics are those of the document alone. */
export function renderField(
  field: string,
  vector: FieldVector,
  request: TermVectorsRequest,
  reader: ShardReader | undefined,
): JsonObject {
  const terms = termsOf(field, vector, reader);
  const own = { docCount: 1, sumDocFreq: terms.length, sumTotalTermFreq: vector.tokens.length };
  const { docCount, sumDocFreq, sumTotalTermFreq } = reader ? (reader.fieldStatistics(field) ?? NO_STATISTICS) : own;
  const scores = request.filter && scoreTerms(terms, docCount, request.filter);
  const hasPayloads = vector.payloads && vector.tokens.some((token) => token.payload?.length);
  const flags = { ...request.flags, payloads: request.flags.payloads && hasPayloads };
  const kept = terms.filter(({ term }) => scores?.has(term) ?? true);
  return {
    field_statistics: flags.field_statistics
      ? { sum_doc_freq: sumDocFreq, doc_count: docCount, sum_ttf: sumTotalTermFreq }
      : undefined,
    terms: newObject(
      kept.map(({ term, tokens, termFreq, docFreq, totalTermFreq }) => [
        term,
        {
          ...(flags.term_statistics && docFreq > 0 && { doc_freq: docFreq, ttf: totalTermFreq }),
          term_freq: termFreq,
          tokens: renderTokens(tokens, vector, flags),
          score: scores && jsonFloat(scores.get(term) as number),
        },
      ]),
    ),
  };
}
