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

/** Up to this many documents, a field is inverted only once a search asks for it, as most never are. */
const SMALL_TABLE = 2000;

/** Numbers the documents of a shard and inverts them. It only grows: a merge starts a new table. */
export class DocumentTable {
  readonly rowOf: Row[] = [];
  readonly rootOf: number[] = [];
  readonly documents: IndexedDocument[] = [];
  /** The fields that are kept inverted. */
  readonly fields = new Map<string, InvertedField>();
  private invertsAll = false;

  append(row: Row): void {
    if (!this.invertsAll && this.documents.length >= SMALL_TABLE) this.invertAll();
    const root = this.documents.length + row.documents.length - 1;
    for (const document of row.documents) {
      const doc = this.documents.push(document) - 1;
      this.rowOf.push(row);
      this.rootOf.push(root);
      for (const [name, field] of document.fields) {
        if (field.tokens?.length) (this.invertsAll ? this.invertedField(name) : this.fields.get(name))?.add(doc, field);
      }
    }
  }

  /** Its cost does not depend on the number of documents. */
  openReader(generation: number): ShardReader {
    return new TableReader(this, generation);
  }

  /** Inverts a field over the first `maxDoc` documents. If those are all, the table keeps it up from here on. */
  invert(name: string, maxDoc: number): InvertedField | undefined {
    const isCurrent = maxDoc === this.documents.length;
    if (isCurrent && (this.invertsAll || this.fields.has(name))) return this.fields.get(name);
    const inverted = new InvertedField();
    for (let doc = 0; doc < maxDoc; doc++) {
      const field = this.documents[doc].fields.get(name);
      if (field?.tokens?.length) inverted.add(doc, field);
    }
    if (inverted.statistics.docCount === 0) return undefined;
    if (isCurrent) this.fields.set(name, inverted);
    return inverted;
  }

  private invertAll(): void {
    const names = new Set(this.documents.flatMap(({ fields }) => [...fields.keys()]));
    for (const name of names) this.invert(name, this.documents.length);
    this.invertsAll = true;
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

function viewOf(inverted: InvertedField): FieldView {
  return { inverted, statistics: { ...inverted.statistics } };
}

class TableReader implements ShardReader {
  readonly maxDoc: number;
  /** `undefined` for a field that has no terms. */
  private readonly fields = new Map<string, FieldView | undefined>();

  constructor(
    private readonly table: DocumentTable,
    private readonly generation: number,
  ) {
    this.maxDoc = table.documents.length;
    for (const [name, inverted] of table.fields) {
      this.fields.set(name, viewOf(inverted));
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
    const view = this.view(field);
    if (!view) return undefined;
    const postings = view.postings?.get(term) ?? view.inverted.postings(term, this.maxDoc);
    if (postings) (view.postings ??= new Map()).set(term, postings);
    return postings;
  }

  terms(field: string): readonly string[] {
    const view = this.view(field);
    return view ? (view.terms ??= view.inverted.terms(this.maxDoc)) : [];
  }

  fieldStatistics(field: string): FieldStatistics | undefined {
    return this.view(field)?.statistics;
  }

  private view(field: string): FieldView | undefined {
    if (!this.fields.has(field)) {
      const inverted = this.table.invert(field, this.maxDoc);
      this.fields.set(field, inverted && viewOf(inverted));
    }
    return this.fields.get(field);
  }
}

/** A reader of just these documents, outside any index: for percolation and for trying out a script. */
export function readerOf(blocks: readonly DocumentBlock[]): ShardReader {
  const table = new DocumentTable();
  for (const block of blocks) table.append({ ...block, deletedAt: Infinity });
  return table.openReader(0);
}
