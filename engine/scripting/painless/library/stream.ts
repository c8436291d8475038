import { BYTES_PER_ITEM, allocate, spend } from '../../values/execution.js';
import { javaError } from '../../values/java-error.js';
import { JavaObject, type Value } from '../../values/value.js';

/** Lazy, and good for one use, as Java's. */
export class Stream extends JavaObject {
  private isUsed = false;

  constructor(
    readonly className: string,
    private readonly source: Iterable<Value>,
  ) {
    super();
  }

  take(): Iterable<Value> {
    if (this.isUsed) throw javaError('IllegalStateException', 'stream has already been operated upon or closed');
    this.isUsed = true;
    return this.source;
  }

  toArray(): Value[] {
    return Array.from(this.take(), (item) => (allocate(BYTES_PER_ITEM), item));
  }

  find(test: Callback<boolean>): Value | undefined {
    for (const item of this.take()) if (test(item)) return item;
    return undefined;
  }

  /** The stream of what each item expands to. */
  expand(expansion: (item: Value) => Iterable<Value>, className = this.className): Stream {
    return new Stream(className, expanded(this.take(), expansion));
  }
}

function* expanded(items: Iterable<Value>, expansion: (item: Value) => Iterable<Value>): Generator<Value> {
  for (const item of items) {
    spend(1);
    yield* expansion(item);
  }
}

export type Callback<Result = Value> = (...args: Value[]) => Result;
