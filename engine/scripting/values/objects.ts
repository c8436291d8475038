import type { EngineError } from '../../errors.js';
import { JavaObject, type Value, hashOf } from './value.js';

/** A lambda, a method reference, or a function that the library made. */
export class JavaFunction extends JavaObject {
  constructor(
    /** Its functional interface. A lambda has none until it is passed to a method. */
    readonly className: string,
    readonly call: (...args: Value[]) => Value,
    readonly arity?: number,
  ) {
    super();
  }
}

export class JavaException extends JavaObject {
  constructor(
    readonly error: EngineError,
    readonly className: string,
    private readonly qualifiedName: string,
  ) {
    super();
  }

  override toString(): string {
    return this.error.reason === null ? this.qualifiedName : `${this.qualifiedName}: ${this.error.reason}`;
  }
}

export class JavaEnum extends JavaObject {
  constructor(
    readonly className: string,
    readonly name: string,
    readonly ordinal: number,
    private readonly label = name,
  ) {
    super();
  }

  override equals(other: Value): boolean {
    return other instanceof JavaEnum && other.className === this.className && other.name === this.name;
  }

  override compareTo(other: JavaEnum): number {
    return this.ordinal - other.ordinal;
  }

  override toString(): string {
    return this.label;
  }
}

/** An object that only the methods of its class look into. With a `text`, it is a value that equals by that text. */
export class Opaque<T> extends JavaObject {
  constructor(
    readonly className: string,
    public content: T,
    private readonly text?: (content: T) => string,
  ) {
    super();
  }

  override equals(other: Value): boolean {
    if (!this.text || !(other instanceof Opaque)) return this === other;
    return other.className === this.className && other.toString() === this.toString();
  }

  override hashCode(): number {
    return this.text ? hashOf(this.toString()) : super.hashCode();
  }

  override toString(): string {
    return this.text ? this.text(this.content) : super.toString();
  }
}

export class TextBuilder extends JavaObject {
  constructor(
    readonly className: string,
    public text = '',
  ) {
    super();
  }

  override toString(): string {
    return this.text;
  }
}
