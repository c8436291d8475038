import type { Dialect } from '../../../dialects/dialect.js';
import type { Value } from '../../values/value.js';
import type { Signature } from '../library/class-definition.js';
import type { TypeName } from '../syntax/ast.js';
import { CompileError } from '../syntax/compile-error.js';

/** One call of the script, of one of its functions or of a lambda. */
export interface Frame {
  readonly slots: Value[];
  result: Value;
  loopStatementsLeft: number;
}

export type Evaluate = (frame: Frame) => Value;

/** A checked expression. Whatever its type, its value is the one that a `def` would hold. */
export interface Typed {
  readonly type: TypeName;
  readonly evaluate: Evaluate;
  readonly constant?: NonNullable<Value>;
}

export interface Variable {
  readonly type: TypeName;
  readonly slot: number;
  readonly readOnly: boolean;
}

export interface UserFunction extends Signature {
  /** Set once the body is compiled: functions may call each other in any order. */
  call?: (args: readonly Value[]) => Value;
}

/** What all parts of one script share while it compiles. */
export interface Unit {
  readonly dialect: Dialect;
  readonly resolveType: (name: string) => TypeName | undefined;
  /** The class whose static methods the context lets a script call by their bare names. */
  readonly imports?: readonly TypeName[];
  readonly functions: Map<string, UserFunction>;
  readonly usedVariables: Set<string>;
  /** Where statements and calls start: an error quotes the source between two of these. */
  readonly boundaries: Set<number>;
}

export class Scope {
  private constructor(
    readonly unit: Unit,
    readonly returns: TypeName,
    private readonly variables: Map<string, Variable>,
    private readonly slots: { count: number },
  ) {}

  static ofFunction(unit: Unit, returns: TypeName): Scope {
    return new Scope(unit, returns, new Map(), { count: 0 });
  }

  block(): Scope {
    return new Scope(this.unit, this.returns, new Map(this.variables), this.slots);
  }

  /** A lambda sees the variables around it, and cannot assign them. */
  lambda(returns: TypeName): Scope {
    const captured = [...this.variables].map(([name, variable]) => [name, { ...variable, readOnly: true }] as const);
    return new Scope(this.unit, returns, new Map(captured), { ...this.slots });
  }

  declare(name: string, type: TypeName, offset: number, readOnly = false): Variable {
    if (this.variables.has(name)) throw new CompileError(offset, `Variable [${name}] is already defined.`);
    const variable = { type, slot: this.slots.count++, readOnly };
    this.variables.set(name, variable);
    return variable;
  }

  variable(name: string, offset: number): Variable {
    const variable = this.variables.get(name);
    if (!variable) throw new CompileError(offset, `Variable [${name}] is not defined.`);
    this.unit.usedVariables.add(name);
    return variable;
  }
}
