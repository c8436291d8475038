import type { FieldStatistics, IndexedField, Postings } from './reader.js';
import { compareCodePoints } from './value-order.js';

interface PostingsList {
  docs: number[];
  positions: number[][];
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
    for (const { term, position } of tokens) {
      const list = this.lists.get(term);
      if (list?.docs[list.docs.length - 1] === doc) {
        if (omitFrequencies) continue;
        list.positions[list.positions.length - 1].push(position);
      } else {
        if (list) {
          list.docs.push(doc);
          list.positions.push([position]);
        } else {
          this.lists.set(term, { docs: [doc], positions: [[position]] });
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
