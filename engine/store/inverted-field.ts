import type { FieldStatistics, IndexedField, Postings } from './reader.js';
import { compareCodePoints } from './value-order.js';

interface PostingsList {
  term: string;
  docs: number[];
  positions: number[][];
}

const SHARED_POSITIONS = 1024;
const singletons: number[][] = [];

/** Most terms occur once in a document. Sharing those lists keeps the heap, and the time spent collecting it, small. */
function onlyAt(position: number): number[] {
  return position < SHARED_POSITIONS ? (singletons[position] ??= [position]) : [position];
}

/** How many of the ascending `docs` are below `limit`. */
function countBelow(docs: readonly number[], limit: number): number {
  let [low, high] = [0, docs.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (docs[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The terms of one field. It only grows, so a reader is nothing more than a bound on the document numbers. */
export class InvertedField {
  readonly statistics: FieldStatistics = { docCount: 0, sumDocFreq: 0, sumTotalTermFreq: 0 };
  private readonly lists = new Map<string, PostingsList>();
  private sortedTerms: string[] = [];

  /** Documents arrive in ascending order. */
  add(doc: number, { tokens = [], omitFrequencies }: IndexedField): void {
    if (tokens.length > 0) this.statistics.docCount++;
    for (const token of tokens) {
      const { term, position } = token;
      const list = this.lists.get(term);
      // The document lets go of its own copy of the text.
      if (list) token.term = list.term;
      if (list?.docs[list.docs.length - 1] === doc) {
        if (omitFrequencies) continue;
        const last = list.positions.length - 1;
        if (list.positions[last].length === 1) list.positions[last] = [list.positions[last][0], position];
        else list.positions[last].push(position);
      } else {
        if (list) {
          list.docs.push(doc);
          list.positions.push(onlyAt(position));
        } else {
          this.lists.set(term, { term, docs: [doc], positions: [onlyAt(position)] });
        }
        this.statistics.sumDocFreq++;
      }
      this.statistics.sumTotalTermFreq++;
    }
  }

  postings(term: string, maxDoc: number): Postings | undefined {
    const list = this.lists.get(term);
    const count = list ? countBelow(list.docs, maxDoc) : 0;
    if (!list || count === 0) return undefined;
    const positions = list.positions.slice(0, count);
    const totalTermFreq = positions.reduce((sum, ofDoc) => sum + ofDoc.length, 0);
    return { docs: list.docs.slice(0, count), positions, totalTermFreq };
  }

  terms(maxDoc: number): string[] {
    if (this.sortedTerms.length < this.lists.size) {
      // The sort is adaptive: the part that is already in order costs one pass.
      const added = [...this.lists.keys()].slice(this.sortedTerms.length);
      this.sortedTerms = this.sortedTerms.concat(added).sort(compareCodePoints);
    }
    return this.sortedTerms.filter((term) => (this.lists.get(term) as PostingsList).docs[0] < maxDoc);
  }
}
