import type { ChangeGuard } from './collection.js';
import { BYTES_PER_ITEM, allocate, joinText, spend } from './execution.js';
import { type Comparison, naturalOrder } from './order.js';
import { JavaObject, type Value, equalValues, hashOf, toText } from './value.js';

const DEFAULT_CAPACITY = 16;
const LOAD_FACTOR = 0.75;

export class MapEntry extends JavaObject {
  readonly className = 'Map.Entry';

  constructor(
    readonly key: Value,
    public value: Value,
    readonly guard?: ChangeGuard,
  ) {
    super();
  }

  override equals(other: Value): boolean {
    return other instanceof MapEntry && equalValues(this.key, other.key) && equalValues(this.value, other.value);
  }

  override hashCode(): number {
    return hashOf(this.key) ^ hashOf(this.value);
  }

  override toString(): string {
    return `${toText(this.key)}=${toText(this.value)}`;
  }
}

/** Where a map keeps its entries, which decides their order. */
export interface EntryTable {
  readonly size: number;
  revision: number;
  find(key: Value): MapEntry | undefined;
  /** `compute` and `merge` put a new entry first in its bucket, and `put` puts it last. */
  insert(entry: MapEntry, first: boolean): void;
  delete(entry: MapEntry): void;
  entries(): MapEntry[];
}

/** In the order of insertion, as `LinkedHashMap`. */
export class LinkedTable implements EntryTable {
  revision = 0;
  private readonly byKey = new Map<Value, MapEntry>();
  private readonly objectKeysByHash = new Map<number, MapEntry[]>();

  get size(): number {
    return this.byKey.size;
  }

  find(key: Value): MapEntry | undefined {
    if (!(key instanceof JavaObject)) return this.byKey.get(key);
    return this.objectKeysByHash.get(key.hashCode())?.find((entry) => this.holds(entry) && key.equals(entry.key));
  }

  insert(entry: MapEntry, _first: boolean): void {
    this.byKey.set(entry.key, entry);
    if (!(entry.key instanceof JavaObject)) return;
    const hash = entry.key.hashCode();
    const others = this.objectKeysByHash.get(hash)?.filter((other) => this.holds(other)) ?? [];
    this.objectKeysByHash.set(hash, [...others, entry]);
  }

  delete(entry: MapEntry): void {
    this.byKey.delete(entry.key);
  }

  entries(): MapEntry[] {
    return [...this.byKey.values()];
  }

  private holds(entry: MapEntry): boolean {
    return this.byKey.get(entry.key) === entry;
  }
}

/** In the order of Java's buckets, since scripts print maps and pages show the result. */
export class HashTable extends LinkedTable {
  private capacity = DEFAULT_CAPACITY;
  private readonly putFirst = new WeakSet<MapEntry>();

  /** A copy of a map starts with just the room that it needs. */
  constructor(expectedSize = 0) {
    super();
    if (expectedSize > 0) this.capacity = 2 ** Math.ceil(Math.log2(Math.trunc(expectedSize / LOAD_FACTOR + 1)));
  }

  override insert(entry: MapEntry, first: boolean): void {
    super.insert(entry, first);
    if (first) this.putFirst.add(entry);
    if (this.size - Number(first) > this.capacity * LOAD_FACTOR) this.capacity *= 2;
  }

  override entries(): MapEntry[] {
    const placed = super.entries().map((entry, age) => {
      const hash = hashOf(entry.key);
      return {
        entry,
        bucket: (hash ^ (hash >>> 16)) & (this.capacity - 1),
        rank: this.putFirst.has(entry) ? ~age : age,
      };
    });
    return placed.sort((left, right) => left.bucket - right.bucket || left.rank - right.rank).map(({ entry }) => entry);
  }
}

/** In the order of the keys, as `TreeMap`. */
export class SortedTable implements EntryTable {
  revision = 0;
  private readonly sorted: MapEntry[] = [];

  constructor(readonly order: Comparison = naturalOrder) {}

  get size(): number {
    return this.sorted.length;
  }

  find(key: Value): MapEntry | undefined {
    const entry = this.sorted.at(this.countBelow(key));
    return entry && this.order(key, entry.key) === 0 ? entry : undefined;
  }

  insert(entry: MapEntry): void {
    this.order(entry.key, entry.key);
    this.sorted.splice(this.countBelow(entry.key), 0, entry);
  }

  delete(entry: MapEntry): void {
    this.sorted.splice(this.countBelow(entry.key), 1);
  }

  entries(): MapEntry[] {
    return [...this.sorted];
  }

  private countBelow(key: Value): number {
    let [low, high] = [0, this.size];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.order(key, this.sorted[middle].key) > 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

export class JavaMap extends JavaObject {
  constructor(
    readonly table: EntryTable = new HashTable(),
    readonly className = 'HashMap',
    private readonly guard?: ChangeGuard,
  ) {
    super();
    allocate(16 * BYTES_PER_ITEM);
  }

  get size(): number {
    return this.table.size;
  }

  has(key: Value): boolean {
    return this.table.find(key) !== undefined;
  }

  get(key: Value): Value {
    return this.table.find(key)?.value ?? null;
  }

  /** Gives the value that the key had. */
  put(key: Value, value: Value, firstInBucket = false): Value {
    this.guard?.(true);
    const entry = this.table.find(key);
    const previous = entry?.value ?? null;
    if (entry) {
      entry.value = value;
    } else {
      allocate(6 * BYTES_PER_ITEM);
      this.table.insert(new MapEntry(key, value), firstInBucket);
      this.table.revision++;
    }
    return previous;
  }

  putAll(entries: Iterable<readonly [Value, Value]>): this {
    for (const [key, value] of entries) this.put(key, value);
    return this;
  }

  remove(key: Value): Value {
    this.guard?.(true);
    const entry = this.table.find(key);
    if (!entry) return null;
    this.table.delete(entry);
    this.table.revision++;
    return entry.value;
  }

  entries(): MapEntry[] {
    spend(this.size);
    const entries = this.table.entries();
    return this.guard ? entries.map(({ key, value }) => new MapEntry(key, value, this.guard)) : entries;
  }

  pairs(): [Value, Value][] {
    return this.entries().map(({ key, value }) => [key, value]);
  }

  override equals(other: Value): boolean {
    if (!(other instanceof JavaMap) || other.size !== this.size) return false;
    return this.entries().every(({ key, value }) => other.has(key) && equalValues(value, other.get(key)));
  }

  override hashCode(): number {
    return this.entries().reduce((hash, entry) => (hash + entry.hashCode()) | 0, 0);
  }

  override toString(): string {
    const show = (value: Value): string => (value === this ? '(this Map)' : toText(value));
    const texts = this.entries().map(({ key, value }) => `${show(key)}=${show(value)}`);
    return `{${joinText(texts, ', ')}}`;
  }
}

export function linkedMap(): JavaMap {
  return new JavaMap(new LinkedTable(), 'LinkedHashMap');
}
