import { ShardCounters } from './counters.js';
import { DocumentTable, readerOf, type DocumentBlock, type Row } from './document-table.js';
import type { ShardReader } from './reader.js';

export interface ShardOptions {
  /** Whether two types of the index may each have a document with the same id. */
  typedIds: boolean;
  /** With soft deletes, a delete leaves a tombstone, and a segment stays when all of its documents are gone. */
  softDeletes: boolean;
  /** The index sort, which orders each segment. */
  order?: (left: DocumentBlock, right: DocumentBlock) => number;
}

/** What a shard remembers of a deleted document, so that its versions go on counting. */
export interface Tombstone {
  version: number | bigint;
  seqNo: number;
  primaryTerm: number;
  /** In milliseconds since the epoch. */
  time: number;
}

/** What one refresh wrote, or one merge. Nested objects count as documents. */
export interface SegmentInfo {
  generation: number;
  liveDocs: number;
  deletedDocs: number;
  sourceBytes: number;
  committed: boolean;
}

interface Segment {
  generation: number;
  rows: Row[];
  /** Rows that are not yet replaced or deleted. */
  currentRows: number;
  tombstones: number;
  committed: boolean;
}

interface Entry {
  row: Row;
  segment: Segment;
}

/** Up to this many documents, a segment without live ones is dropped at once. Above, that work is spread out. */
const SMALL_SHARD = 1000;

/** The documents of one shard: the latest version of each for gets and writes, and a reader for searches. */
export class Shard {
  counters = new ShardCounters();
  primaryTerm = 1;
  /** -1 before the first write. It is also the local and the global checkpoint. */
  maxSeqNo = -1;
  /** Writes since the last flush. */
  uncommitted = { operations: 0, bytes: 0 };
  /** Counts the flushes that had something to write. */
  commitGeneration = 2;
  /** The marker of a synced flush, until the next commit. */
  syncId?: string;

  private readonly entries = new Map<string, Entry>();
  private tombstones = new Map<string, Tombstone>();
  private table = new DocumentTable();
  private written: Segment[] = [];
  private buffer?: Segment;
  private nextSegment = 0;
  private generation = 0;
  private changed = false;
  private rowCount = 0;
  private hasEmptySegment = false;
  private searchable?: ShardReader;

  constructor(
    readonly id: number,
    private readonly options: ShardOptions,
  ) {}

  /** What searches see: the shard as of its last refresh. */
  reader(): ShardReader {
    return (this.searchable ??= this.table.openReader(this.generation));
  }

  /** A reader for statistics that counts the unrefreshed writes too, and that searches never see. */
  pendingReader(): ShardReader {
    return readerOf([...this.written, ...(this.buffer ? [this.buffer] : [])].flatMap(({ rows }) => rows));
  }

  get hasUnrefreshedWrites(): boolean {
    return this.changed;
  }

  /** The latest version of a document, refreshed or not. */
  latest(type: string, id: string): DocumentBlock | undefined {
    return this.entries.get(this.keyOf(type, id))?.row;
  }

  isRefreshed(type: string, id: string): boolean {
    const entry = this.entries.get(this.keyOf(type, id));
    return entry ? entry.segment !== this.buffer : !this.changed;
  }

  /** The version of a document that searches see. */
  refreshed(type: string, id: string): DocumentBlock | undefined {
    if (this.isRefreshed(type, id)) return this.latest(type, id);
    const key = this.keyOf(type, id);
    return this.table.rowOf.findLast(
      (row) => row.deletedAt > this.generation && this.keyOf(row.stored.type, row.stored.id) === key,
    );
  }

  tombstone(type: string, id: string): Tombstone | undefined {
    return this.tombstones.get(this.keyOf(type, id));
  }

  /** The latest version of every document, in the order of the index. */
  documents(): DocumentBlock[] {
    const segments = this.buffer ? [...this.written, this.buffer] : this.written;
    return segments.flatMap((segment) => segment.rows.filter((row) => row.deletedAt === Infinity));
  }

  /** Adds a document, in place of any earlier version. */
  put({ stored, documents, sourceBytes = 0 }: DocumentBlock): void {
    const key = this.keyOf(stored.type, stored.id);
    const segment = this.logWrite(key, stored.seqNo, sourceBytes);
    const row = { stored, documents, sourceBytes, deletedAt: Infinity };
    segment.rows.push(row);
    segment.currentRows++;
    this.rowCount++;
    this.entries.set(key, { row, segment });
    this.tombstones.delete(key);
  }

  delete(type: string, id: string, tombstone: Tombstone): void {
    const key = this.keyOf(type, id);
    const segment = this.logWrite(key, tombstone.seqNo, 0);
    if (this.options.softDeletes) segment.tombstones++;
    this.entries.delete(key);
    this.tombstones.set(key, tombstone);
  }

  refresh(): void {
    if (!this.changed) return;
    const segment = this.buffer;
    if (segment && (segment.currentRows > 0 || this.options.softDeletes)) this.write(segment);
    else this.rowCount -= segment?.rows.length ?? 0;
    this.buffer = undefined;
    this.changed = false;
    this.generation++;
    this.searchable = undefined;
    this.reclaim();
  }

  /** Commits. The real server also writes the buffer out, but leaves it invisible to searches. */
  flush(force = false): void {
    for (const segment of this.written) segment.committed = true;
    if (this.buffer) this.buffer.committed = true;
    if (force || this.uncommitted.operations > 0) {
      this.commitGeneration++;
      this.syncId = undefined;
    }
    this.uncommitted = { operations: 0, bytes: 0 };
  }

  /** Merges the last segments until `maxSegments` are left, and drops the deleted documents of those. */
  merge(maxSegments: number): void {
    this.refresh();
    const [kept, merged] = [this.written.slice(0, maxSegments - 1), this.written.slice(maxSegments - 1)];
    const hasDeletes = merged.some((segment) => segment.currentRows < segment.rows.length + segment.tombstones);
    if (merged.length > 1 || (hasDeletes && maxSegments === 1)) this.rewrite([...kept, this.mergeOf(merged)]);
  }

  expungeDeletes(): void {
    this.refresh();
    const isClean = (segment: Segment): boolean => segment.currentRows === segment.rows.length + segment.tombstones;
    const withDeletes = this.written.filter((segment) => !isClean(segment));
    if (withDeletes.length > 0) this.rewrite([...this.written.filter(isClean), this.mergeOf(withDeletes)]);
  }

  /** The segments that searches see. */
  segments(): SegmentInfo[] {
    return this.written.map(({ generation, rows, tombstones, committed }) => {
      const info = { generation, liveDocs: 0, deletedDocs: tombstones, sourceBytes: 0, committed };
      for (const row of rows) {
        info[row.deletedAt > this.generation ? 'liveDocs' : 'deletedDocs'] += row.documents.length;
        info.sourceBytes += row.sourceBytes ?? 0;
      }
      return info;
    });
  }

  /** An independent shard with the same documents, refreshed and committed, as a restored snapshot has them. */
  copy(change = (block: DocumentBlock): DocumentBlock => block): Shard {
    const copy = new Shard(this.id, this.options);
    for (const block of this.documents()) copy.put(change(block));
    copy.maxSeqNo = this.maxSeqNo;
    copy.primaryTerm = this.primaryTerm;
    copy.refresh();
    copy.flush();
    return copy;
  }

  /** What closing and opening do: all is committed and visible, a new term starts, and memory is forgotten. */
  reopen(): void {
    this.refresh();
    this.flush();
    this.primaryTerm++;
    this.counters = new ShardCounters();
    this.tombstones = new Map();
  }

  private keyOf(type: string, id: string): string {
    return this.options.typedIds ? `${type}#${id}` : id;
  }

  /** Retires the current version of a document, and gives the segment that takes new writes. */
  private logWrite(key: string, seqNo: number, bytes: number): Segment {
    const previous = this.entries.get(key);
    if (previous) {
      previous.row.deletedAt = this.generation + 1;
      if (--previous.segment.currentRows === 0 && previous.segment !== this.buffer) this.hasEmptySegment = true;
    }
    this.maxSeqNo = Math.max(this.maxSeqNo, seqNo);
    this.uncommitted.operations++;
    this.uncommitted.bytes += bytes;
    this.changed = true;
    this.buffer ??= this.newSegment([]);
    this.buffer.committed = false;
    return this.buffer;
  }

  private newSegment(rows: Row[]): Segment {
    return { generation: this.nextSegment++, rows, currentRows: rows.length, tombstones: 0, committed: false };
  }

  private write(segment: Segment): void {
    if (this.options.order) segment.rows.sort(this.options.order);
    for (const row of segment.rows) this.table.append(row);
    this.written.push(segment);
  }

  private mergeOf(segments: Segment[]): Segment {
    const merged = this.newSegment(segments.flatMap(({ rows }) => rows.filter((row) => row.deletedAt === Infinity)));
    for (const row of merged.rows) {
      this.entries.set(this.keyOf(row.stored.type, row.stored.id), { row, segment: merged });
    }
    this.counters.merges++;
    this.counters.mergedDocs += merged.rows.length;
    return merged;
  }

  /** Starts a new table. Open readers keep the old one. */
  private rewrite(segments: Segment[]): void {
    this.table = new DocumentTable();
    this.written = [];
    this.searchable = undefined;
    for (const segment of segments) if (segment.rows.length > 0) this.write(segment);
    this.rowCount = segments.reduce((sum, segment) => sum + segment.rows.length, 0);
  }

  /** Stands in for background merges. A large shard is rewritten only when half of it is dead, to stay linear. */
  private reclaim(): void {
    if (this.rowCount > SMALL_SHARD) {
      if (this.rowCount > 2 * this.entries.size) this.rewrite([this.mergeOf(this.written)]);
    } else if (this.hasEmptySegment && !this.options.softDeletes) {
      this.rewrite(this.written.filter((segment) => segment.currentRows > 0));
    }
    this.hasEmptySegment = false;
  }
}
