import { type ChangeGuard, JavaCollection } from './collection.js';
import { BYTES_PER_ITEM, allocate, spend } from './execution.js';
import { javaError, nonNull } from './java-error.js';
import type { Comparison } from './order.js';
import { type Value, equalValues, hashOf } from './value.js';

/** Every class that keeps its items in a row: the lists, and `ArrayDeque`. A view shares the array of its list. */
export class JavaList extends JavaCollection {
  revision = 0;

  constructor(
    readonly items: Value[] = [],
    readonly className = 'ArrayList',
    private readonly guard?: ChangeGuard,
  ) {
    super();
    allocate(BYTES_PER_ITEM * (items.length + 4));
    if (className === 'ArrayDeque') items.forEach(nonNull);
  }

  get size(): number {
    return this.items.length;
  }

  toArray(): Value[] {
    spend(this.size);
    return [...this.items];
  }

  get(index: number): Value {
    return this.items[this.checked(index, this.size)];
  }

  set(index: number, item: Value): Value {
    this.guard?.(false);
    const previous = this.get(index);
    this.items[index] = item;
    return previous;
  }

  add(item: Value): boolean {
    this.insert(this.size, item);
    return true;
  }

  insert(index: number, item: Value): void {
    this.resize();
    allocate(BYTES_PER_ITEM);
    if (this.className === 'ArrayDeque') nonNull(item);
    spend(index < this.size ? this.size >> 10 : 0);
    if (this.checked(index, this.size + 1) === this.size) this.items.push(item);
    else this.items.splice(index, 0, item);
  }

  removeAt(index: number): Value {
    this.resize();
    spend(index < this.size - 1 ? this.size >> 10 : 0);
    return this.items.splice(this.checked(index, this.size), 1)[0];
  }

  indexOf(item: Value): number {
    const index = this.items.findIndex((other) => equalValues(item, other));
    spend((index < 0 ? this.size : index) >> 4);
    return index;
  }

  override contains(item: Value): boolean {
    return this.indexOf(item) >= 0;
  }

  remove(item: Value): boolean {
    const index = this.indexOf(item);
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  removeIf(test: (item: Value, index: number) => boolean): boolean {
    const kept = this.toArray().filter((item, index) => !test(item, index));
    if (kept.length === this.size) return false;
    this.resize();
    this.items.length = kept.length;
    this.rewrite(kept);
    return true;
  }

  /** Puts other items in the places of the present ones. */
  rewrite(items: readonly Value[]): void {
    this.guard?.(false);
    items.forEach((item, index) => (this.items[index] = item));
  }

  sort(order: Comparison): void {
    this.rewrite(this.toArray().sort(order));
  }

  override equals(other: Value): boolean {
    if (!(other instanceof JavaList) || other.size !== this.size) return false;
    return this.toArray().every((item, index) => equalValues(item, other.items[index]));
  }

  override hashCode(): number {
    return this.toArray().reduce<number>((hash, item) => (Math.imul(hash, 31) + hashOf(item)) | 0, 1);
  }

  protected override hasItemAt(index: number): boolean {
    return index !== this.size;
  }

  protected override itemAt(index: number): Value {
    return this.get(index);
  }

  protected override removeVisited(index: number): void {
    this.removeAt(index);
  }

  private resize(): void {
    this.guard?.(true);
    this.revision++;
  }

  private checked(index: number, limit: number): number {
    if (index >= 0 && index < limit) return index;
    throw javaError('IndexOutOfBoundsException', `Index ${index} out of bounds for length ${this.size}`);
  }
}
