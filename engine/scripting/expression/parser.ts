// Lucene's expressions: one JavaScript-like expression, in which every value is a double.
import { parseError } from '../../errors.js';
import { CompileError } from '../painless/syntax/compile-error.js';
import { MAX_SCRIPT_NESTING } from '../painless/syntax/token-stream.js';
import { javaLong } from '../values/value.js';
import { EXPRESSION_FUNCTIONS } from './functions.js';

/** Gets the values of the expression's variables, in their order. */
export type Formula = (values: readonly number[]) => number;
type Operation = (left: number, right: number) => number;

const TOKEN =
  /\s*(0[xX][\da-fA-F]+|0[0-7]+|(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|[\w$]+(?:\.[A-Za-z_$][\w$]*|\[(?:\d+|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")\])*(?:\(\))?|>>>|<<|>>|[<>=!]=|&&|\|\||\S)/y;

function bitwise(operate: (left: bigint, right: bigint) => bigint): Operation {
  return (left, right) => Number(BigInt.asIntN(64, operate(javaLong(left), javaLong(right))));
}

/** From the loosest to the tightest. */
const LEVELS = [
  { '||': (a, b) => Number(isTrue(a) || isTrue(b)) },
  { '&&': (a, b) => Number(isTrue(a) && isTrue(b)) },
  { '|': bitwise((a, b) => a | b) },
  { '^': bitwise((a, b) => a ^ b) },
  { '&': bitwise((a, b) => a & b) },
  { '==': (a, b) => Number(a === b), '!=': (a, b) => Number(a !== b) },
  {
    '<': (a, b) => Number(a < b),
    '<=': (a, b) => Number(a <= b),
    '>': (a, b) => Number(a > b),
    '>=': (a, b) => Number(a >= b),
  },
  {
    '<<': bitwise((a, b) => a << (b & 63n)),
    '>>': bitwise((a, b) => a >> (b & 63n)),
    '>>>': bitwise((a, b) => BigInt.asUintN(64, a) >> (b & 63n)),
  },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => a / b, '%': (a, b) => a % b },
] satisfies Record<string, Operation>[];
const BINARY = new Map(
  LEVELS.flatMap((level, rank) =>
    Object.entries(level).map(([symbol, operate]) => [symbol, { rank, operate: operate as Operation }]),
  ),
);

const UNARY = new Map<string, (value: number) => number>([
  ['-', (value) => -value],
  ['+', (value) => value],
  ['!', (value) => Number(!isTrue(value))],
  ['~', (value) => Number(~javaLong(value))],
]);

/** A condition is cast to an integer first, so 0.5 is false. */
function isTrue(value: number): boolean {
  return Math.abs(value) >= 1;
}

export class FormulaParser {
  readonly variables: string[] = [];
  private token = '';
  private offset = 0;
  private end = 0;
  private depth = 0;

  constructor(private readonly source: string) {
    this.advance();
  }

  parse(): Formula {
    const formula = this.conditional();
    return this.token === '' ? formula : this.fail();
  }

  private advance(): string {
    const { token } = this;
    TOKEN.lastIndex = this.end;
    this.token = TOKEN.exec(this.source)?.[1] ?? '';
    this.end = this.token === '' ? this.source.length : TOKEN.lastIndex;
    this.offset = this.end - this.token.length;
    return token;
  }

  private accept(symbol: string): boolean {
    return this.token === symbol && this.advance() !== '';
  }

  private closedBy(symbol: string): Formula {
    const formula = this.conditional();
    return this.accept(symbol) ? formula : this.fail();
  }

  private nested(read: () => Formula): Formula {
    if (++this.depth > MAX_SCRIPT_NESTING) this.fail('the expression is nested too deeply');
    const formula = read();
    this.depth--;
    return formula;
  }

  private conditional(): Formula {
    return this.nested(() => {
      const test = this.binary(0);
      if (!this.accept('?')) return test;
      const [then, otherwise] = [this.closedBy(':'), this.conditional()];
      return (values) => (isTrue(test(values)) ? then(values) : otherwise(values));
    });
  }

  private binary(loosest: number): Formula {
    const first = this.unary();
    const rest: [Operation, Formula][] = [];
    for (let next = BINARY.get(this.token); next && next.rank >= loosest; next = BINARY.get(this.token)) {
      this.advance();
      rest.push([next.operate, this.binary(next.rank + 1)]);
    }
    return (values) => rest.reduce((left, [operate, right]) => operate(left, right(values)), first(values));
  }

  private unary(): Formula {
    const apply = UNARY.get(this.token);
    if (!apply) return this.primary();
    this.advance();
    const operand = this.nested(() => this.unary());
    return (values) => apply(operand(values));
  }

  private primary(): Formula {
    if (this.accept('(')) return this.closedBy(')');
    if (!/^([\w$]|\.\d)/.test(this.token)) this.fail();
    const { offset } = this;
    const text = this.advance();
    if (/^[\d.]/.test(text)) {
      const value = /^0[0-7]+$/.test(text) ? parseInt(text, 8) : Number(text);
      return () => value;
    }
    if (this.accept('(')) return this.call(text, offset);
    const index = this.variables.push(text) - 1;
    return (values) => values[index];
  }

  private call(name: string, offset: number): Formula {
    const args = [this.conditional()];
    while (this.accept(',')) args.push(this.conditional());
    if (!this.accept(')')) this.fail();
    const invalid = `Invalid expression '${this.source}'`;
    const [arity, compute] =
      EXPRESSION_FUNCTIONS.get(name) ?? this.fail(`${invalid}: Unrecognized function call (${name}).`, 0);
    if (arity !== args.length)
      this.fail(
        `${invalid}: Expected (${arity}) arguments for function call (${name}), but found (${args.length}).`,
        offset,
      );
    return (values) => compute(...args.map((arg) => arg(values)));
  }

  private fail(reason?: string, offset = this.offset): never {
    const unexpected =
      this.token === ''
        ? 'unexpected end of expression'
        : `unexpected token '${this.token}' on line (1) position (${offset})`;
    throw new CompileError(offset, parseError(reason ?? unexpected));
  }
}
