import { doubleToString, floatToString } from '../../java/numbers.js';
import type { Json } from '../../json/value.js';
import { spend } from './execution.js';

/**
 * A value of a script. A `number` is always a Java `int` and a `bigint` a `long`; the other primitives are `Boxed`.
 * No host object is ever a value, and members are only found in the allowlist, so a script cannot leave this model.
 */
export type Value = null | boolean | string | number | bigint | JavaObject;

export abstract class JavaObject {
  /** The simple name of its class in the allowlist. */
  abstract readonly className: string;

  equals(other: Value): boolean {
    return this === other;
  }

  /** Identity hashes are arbitrary in Java, so any constant is a valid one. */
  hashCode(): number {
    return 0;
  }

  toString(): string {
    return `${this.className}@${(this.hashCode() >>> 0).toString(16)}`;
  }

  /** The natural order, for the classes that are `Comparable`. */
  compareTo?(other: this): number;

  /** How a response shows it, for the few classes besides collections that the server can write. */
  toJson?(): Json;

  comparesWith(other: JavaObject): boolean {
    return other.className === this.className;
  }
}

export type BoxedKind = 'byte' | 'short' | 'char' | 'float' | 'double';

const BOX_CLASSES = { byte: 'Byte', short: 'Short', char: 'Character', float: 'Float', double: 'Double' };
const bits = new DataView(new ArrayBuffer(8));

export function doubleToBits(value: number): bigint {
  bits.setFloat64(0, value);
  return Number.isNaN(value) ? 0x7ff8000000000000n : bits.getBigInt64(0);
}

export function floatToBits(value: number): number {
  bits.setFloat32(0, value);
  return Number.isNaN(value) ? 0x7fc00000 : bits.getInt32(0);
}

/** `Double.compare`: -0.0 is below 0.0, and NaN above everything. */
export function compareDoubles(left: number, right: number): number {
  if (left !== right && !Number.isNaN(left) && !Number.isNaN(right)) return left < right ? -1 : 1;
  return Math.sign(Number(doubleToBits(left) - doubleToBits(right)));
}

export class Boxed extends JavaObject {
  constructor(
    readonly kind: BoxedKind,
    readonly value: number,
  ) {
    super();
  }

  get className(): string {
    return BOX_CLASSES[this.kind];
  }

  override equals(other: Value): boolean {
    return other instanceof Boxed && other.kind === this.kind && Object.is(other.value, this.value);
  }

  override hashCode(): number {
    if (this.kind === 'double') return hashOf(doubleToBits(this.value));
    return this.kind === 'float' ? floatToBits(this.value) : this.value;
  }

  override compareTo(other: Boxed): number {
    const floating = this.kind === 'double' || this.kind === 'float';
    return floating ? compareDoubles(this.value, other.value) : this.value - other.value;
  }

  override toString(): string {
    if (this.kind === 'double') return doubleToString(this.value);
    if (this.kind === 'float') return floatToString(this.value);
    return this.kind === 'char' ? String.fromCharCode(this.value) : String(this.value);
  }
}

export function javaDouble(value: number): Boxed {
  return new Boxed('double', value);
}

export function javaFloat(value: number): Boxed {
  return new Boxed('float', Math.fround(value));
}

export function javaChar(code: number): Boxed {
  return new Boxed('char', code);
}

/** Java's cast to `long`: it cuts the fraction and saturates. */
export function javaLong(value: number | bigint): bigint {
  if (typeof value === 'bigint') return BigInt.asIntN(64, value);
  if (Number.isNaN(value)) return 0n;
  if (value >= 2 ** 63) return 2n ** 63n - 1n;
  return value <= -(2 ** 63) ? -(2n ** 63n) : BigInt(Math.trunc(value));
}

export function classNameOf(value: NonNullable<Value>): string {
  switch (typeof value) {
    case 'string':
      return 'String';
    case 'number':
      return 'Integer';
    case 'bigint':
      return 'Long';
    case 'boolean':
      return 'Boolean';
    default:
      return value.className;
  }
}

/** `Objects.equals`. */
export function equalValues(left: Value, right: Value): boolean {
  return left === right || (left instanceof JavaObject && left.equals(right));
}

/** `Objects.hashCode`. It decides the order in which a `HashMap` iterates. */
export function hashOf(value: Value): number {
  if (typeof value === 'string') {
    spend(value.length >> 2);
    let hash = 0;
    for (let at = 0; at < value.length; at++) hash = (Math.imul(hash, 31) + value.charCodeAt(at)) | 0;
    return hash;
  }
  if (typeof value === 'number') return value;
  if (typeof value === 'bigint') return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  return value === null ? 0 : value.hashCode();
}

/** `String.valueOf`. */
export function toText(value: Value): string {
  return String(value);
}

/** The value of a Java `Number`, or `undefined` for anything else. */
export function numberOf(value: Value): number | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return Number(value);
  return value instanceof Boxed && value.kind !== 'char' ? value.value : undefined;
}
