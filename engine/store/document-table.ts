import { InvertedField } from './inverted-field.js';
import type { FieldStatistics, IndexedDocument, Postings, ShardReader, StoredDocument } from './reader.js';

/** One version of a document, ready for the index. */
export interface DocumentBlock {
  stored: StoredDocument;
  /** Its nested objects, then the root. */
  documents: readonly IndexedDocument[];
  /** The size of its source as it was sent. */
  sourceBytes?: number;
}

/** A block in a shard. Readers opened at generation `deletedAt` or later do not see it. */
export interface Row extends DocumentBlock {
  deletedAt: number;
}

/** Numbers the documents of a shard and inverts them. It only grows: a merge starts a new table. */
export class DocumentTable {
  readonly rowOf: Row[] = [];
  readonly rootOf: number[] = [];
  readonly documents: IndexedDocument[] = [];
  readonly fields = new Map<string, InvertedField>();

  append(row: Row): void {
    const root = this.documents.length + row.documents.length - 1;
    for (const document of row.documents) {
      const doc = this.documents.push(document) - 1;
      this.rowOf.push(row);
      this.rootOf.push(root);
      for (const [name, field] of document.fields) {
        if (field.tokens?.length) this.invertedField(name).add(doc, field);
      }
    }
  }

  /** Its cost does not depend on the number of documents. */
  openReader(generation: number): ShardReader {
    return new TableReader(this, generation);
  }

  private invertedField(name: string): InvertedField {
    let field = this.fields.get(name);
    if (!field) this.fields.set(name, (field = new InvertedField()));
    return field;
  }
}

interface FieldView {
  readonly inverted: InvertedField;
  readonly statistics: FieldStatistics;
  postings?: Map<string, Postings>;
  terms?: string[];
}

class TableReader implements ShardReader {
  readonly maxDoc: number;
  private readonly fields = new Map<string, FieldView>();

  constructor(
    private readonly table: DocumentTable,
    private readonly generation: number,
  ) {
    this.maxDoc = table.documents.length;
    for (const [name, inverted] of table.fields) {
      this.fields.set(name, { inverted, statistics: { ...inverted.statistics } });
    }
  }

  isLive(doc: number): boolean {
    return this.table.rowOf[doc].deletedAt > this.generation;
  }

  indexed(doc: number): IndexedDocument {
    return this.table.documents[doc];
  }

  rootOf(doc: number): number {
    return this.table.rootOf[doc];
  }

  stored(doc: number): StoredDocument {
    return this.table.rowOf[doc].stored;
  }

  postings(field: string, term: string): Postings | undefined {
    const view = this.fields.get(field);
    if (!view) return undefined;
    const postings = view.postings?.get(term) ?? view.inverted.postings(term, this.maxDoc);
    if (postings) (view.postings ??= new Map()).set(term, postings);
    return postings;
  }

  terms(field: string): readonly string[] {
    const view = this.fields.get(field);
    return view ? (view.terms ??= view.inverted.terms(this.maxDoc)) : [];
  }

  fieldStatistics(field: string): FieldStatistics | undefined {
    return this.fields.get(field)?.statistics;
  }
}

/** A reader of just these documents, outside any index: for percolation and for trying out a script. */
export function readerOf(blocks: readonly DocumentBlock[]): ShardReader {
  const table = new DocumentTable();
  for (const block of blocks) table.append({ ...block, deletedAt: Infinity });
  return table.openReader(0);
}
