import { JavaCollection, JavaSet } from './collection.js';
import { javaError } from './java-error.js';
import { JavaMap, MapEntry } from './map.js';
import { type Value, equalValues } from './value.js';

function removeEntries(map: JavaMap, test: (entry: MapEntry, index: number) => boolean): boolean {
  const doomed = map.entries().filter(test);
  for (const { key } of doomed) map.remove(key);
  return doomed.length > 0;
}

/** The keys of a map. Every set class is this over a map of its own, and only then can it grow. */
export class KeySet extends JavaSet {
  constructor(
    readonly map = new JavaMap(),
    readonly className = 'HashSet',
    private readonly ownsMap = true,
  ) {
    super();
  }

  get size(): number {
    return this.map.size;
  }

  get revision(): number {
    return this.map.table.revision;
  }

  toArray(): Value[] {
    return this.map.entries().map(({ key }) => key);
  }

  override contains(item: Value): boolean {
    return this.map.has(item);
  }

  add(item: Value): boolean {
    if (!this.ownsMap) throw javaError('UnsupportedOperationException');
    return this.map.put(item, true) === null;
  }

  remove(item: Value): boolean {
    const present = this.map.has(item);
    this.map.remove(item);
    return present;
  }

  removeIf(test: (item: Value, index: number) => boolean): boolean {
    return removeEntries(this.map, ({ key }, index) => test(key, index));
  }
}

export class EntrySet extends KeySet {
  constructor(map: JavaMap) {
    super(map, 'Set', false);
  }

  override toArray(): Value[] {
    return this.map.entries();
  }

  override contains(item: Value): boolean {
    return item instanceof MapEntry && this.map.has(item.key) && equalValues(item.value, this.map.get(item.key));
  }

  override remove(item: Value): boolean {
    return item instanceof MapEntry && this.contains(item) && super.remove(item.key);
  }

  override removeIf(test: (item: Value, index: number) => boolean): boolean {
    return removeEntries(this.map, test);
  }
}

export class MapValues extends JavaCollection {
  readonly className = 'Collection';

  constructor(private readonly map: JavaMap) {
    super();
  }

  get size(): number {
    return this.map.size;
  }

  get revision(): number {
    return this.map.table.revision;
  }

  toArray(): Value[] {
    return this.map.entries().map(({ value }) => value);
  }

  add(): boolean {
    throw javaError('UnsupportedOperationException');
  }

  remove(item: Value): boolean {
    const first = this.toArray().findIndex((value) => equalValues(item, value));
    return this.removeIf((_value, index) => index === first);
  }

  removeIf(test: (item: Value, index: number) => boolean): boolean {
    return removeEntries(this.map, ({ value }, index) => test(value, index));
  }

  protected override removeVisited(visited: number): void {
    this.removeIf((_value, index) => index === visited);
  }
}

export function setOf(items: readonly Value[], set = new KeySet()): KeySet {
  set.addAll(items);
  return set;
}
