import type { Value } from '../../values/value.js';

/** A type as a script spells it: `int`, `def`, `Map.Entry`, `String[]`. */
export type TypeName = string;

export interface Parameter {
  /** A lambda may leave it out. */
  type?: TypeName;
  name: string;
}

export type Expression = { offset: number } & (
  | { kind: 'literal'; type: TypeName; value: Value }
  | { kind: 'null' }
  | { kind: 'regex'; source: string; flags: string }
  | { kind: 'variable'; name: string }
  | { kind: 'list'; items: Expression[] }
  | { kind: 'map'; entries: [Expression, Expression][] }
  | { kind: 'new'; type: TypeName; args: Expression[] }
  | { kind: 'new-array'; type: TypeName; lengths: Expression[] }
  | { kind: 'array-literal'; type: TypeName; items: Expression[] }
  | { kind: 'function-call'; name: string; args: Expression[] }
  | { kind: 'static-call'; type: TypeName; name: string; args: Expression[] }
  | { kind: 'static-field'; type: TypeName; name: string }
  | { kind: 'call'; target: Expression; name: string; args: Expression[]; nullSafe: boolean }
  | { kind: 'field'; target: Expression; name: string; nullSafe: boolean }
  | { kind: 'index'; target: Expression; index: Expression }
  | { kind: 'unary'; operator: string; operand: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  | { kind: 'cast' | 'instanceof'; type: TypeName; operand: Expression }
  | { kind: 'conditional'; test: Expression; then: Expression; otherwise: Expression }
  | { kind: 'elvis'; left: Expression; right: Expression }
  /** `operator` is that of a compound assignment. `x++` is one that gives the old value. */
  | { kind: 'assignment'; target: Expression; value: Expression; operator?: string; givesOldValue?: boolean }
  | { kind: 'lambda'; parameters: Parameter[]; body: Statement[] }
  | { kind: 'reference'; owner: string; name: string }
);

export interface Declarator {
  offset: number;
  name: string;
  value?: Expression;
}

export interface CatchClause {
  offset: number;
  type: TypeName;
  name: string;
  body: Statement[];
}

export type Statement = { offset: number } & (
  | { kind: 'expression' | 'throw'; expression: Expression }
  | { kind: 'return'; expression?: Expression }
  | { kind: 'declaration'; type: TypeName; variables: Declarator[] }
  | { kind: 'if'; test: Expression; then: Statement[]; otherwise?: Statement[] }
  | { kind: 'while' | 'do' | 'for'; start?: Statement; test?: Expression; step?: Expression; body: Statement[] }
  | { kind: 'for-each'; type: TypeName; name: string; source: Expression; body: Statement[] }
  | { kind: 'break' | 'continue' }
  | { kind: 'try'; body: Statement[]; catches: CatchClause[] }
);

export interface FunctionDeclaration {
  offset: number;
  returns: TypeName;
  name: string;
  parameters: Required<Parameter>[];
  body: Statement[];
}

export interface ScriptTree {
  functions: FunctionDeclaration[];
  body: Statement[];
}

type OfKind<Union, Kind> = Union extends { kind: infer Own } ? (Kind extends Own ? Union : never) : never;
export type ExpressionOf<Kind extends Expression['kind']> = OfKind<Expression, Kind>;
export type StatementOf<Kind extends Statement['kind']> = OfKind<Statement, Kind>;
