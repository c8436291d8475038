import { joinText, spend } from './execution.js';
import { javaError } from './java-error.js';
import { JavaObject, type Value, equalValues, hashOf, toText } from './value.js';

/** Throws if a collection may not be changed. `resizes` tells adding and removing from replacing. */
export type ChangeGuard = (resizes: boolean) => void;

export function refuseChanges(message: string | null = null): ChangeGuard {
  return () => {
    throw javaError('UnsupportedOperationException', message);
  };
}

export class JavaIterator extends JavaObject {
  readonly className = 'Iterator';

  constructor(
    readonly hasNext: () => boolean,
    readonly next: () => Value,
    readonly remove: () => void,
  ) {
    super();
  }
}

export abstract class JavaCollection extends JavaObject {
  abstract get size(): number;
  /** Counts the changes of size, so that an iterator notices them. */
  abstract get revision(): number;
  /** The items in order, in an array that the caller may keep. */
  abstract toArray(): Value[];
  abstract add(item: Value): boolean;
  /** Removes the items that pass the test, which also gets their places. */
  abstract removeIf(test: (item: Value, index: number) => boolean): boolean;
  abstract remove(item: Value): boolean;

  contains(item: Value): boolean {
    return this.toArray().some((other) => equalValues(item, other));
  }

  addAll(items: readonly Value[]): boolean {
    return items.reduce<boolean>((changed, item) => this.add(item) || changed, false);
  }

  iterator(): JavaIterator {
    const items = this.toArray();
    let { revision } = this;
    let cursor = 0;
    let removed = 0;
    let removable = false;
    const next = (): Value => {
      if (this.revision !== revision) throw javaError('ConcurrentModificationException');
      if (cursor >= items.length) throw javaError('NoSuchElementException');
      removable = true;
      return this.itemAt(cursor - removed, items[cursor++]);
    };
    const remove = (): void => {
      if (!removable) throw javaError('IllegalStateException');
      this.removeVisited(cursor - ++removed, items[cursor - 1]);
      removable = false;
      revision = this.revision;
    };
    return new JavaIterator(() => this.hasItemAt(cursor - removed, cursor < items.length), next, remove);
  }

  /** Visits the items as a `for` loop does. */
  forEach(visit: (item: Value, index: number) => unknown): void {
    for (let index = 0, items = this.iterator(); items.hasNext(); index++) visit(items.next(), index);
  }

  override toString(): string {
    const texts = this.toArray().map((item) => (item === this ? '(this Collection)' : toText(item)));
    return `[${joinText(texts, ', ')}]`;
  }

  // An iterator walks a snapshot. A list, whose iterator sees later changes, overrides these three.
  protected hasItemAt(_index: number, inSnapshot: boolean): boolean {
    return inSnapshot;
  }

  protected itemAt(_index: number, inSnapshot: Value): Value {
    return inSnapshot;
  }

  protected removeVisited(_index: number, item: Value): void {
    this.remove(item);
  }
}

export abstract class JavaSet extends JavaCollection {
  override equals(other: Value): boolean {
    return other instanceof JavaSet && other.size === this.size && other.toArray().every((item) => this.contains(item));
  }

  override hashCode(): number {
    return this.toArray().reduce<number>((hash, item) => (hash + hashOf(item)) | 0, 0);
  }
}

/** A fixed-length array. Its class name is that of its items with `[]`. */
export class JavaArray extends JavaObject {
  constructor(
    readonly itemType: string,
    readonly items: Value[],
  ) {
    super();
    spend(1);
  }

  get className(): string {
    return `${this.itemType}[]`;
  }
}
