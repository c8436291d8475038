import type { Expression, Parameter, Statement } from './ast.js';
import { numberLiteral, regexLiteral, stringLiteral } from './literals.js';
import type { TokenStream } from './token-stream.js';

/** From the loosest to the tightest. */
const BINARY_LEVELS = [
  '||',
  '&&',
  '|',
  '^',
  '&',
  '== != === !==',
  'instanceof',
  '< <= > >=',
  '<< >> >>>',
  '=~ ==~',
  '+ -',
  '* / %',
];
const PRECEDENCE = new Map(
  BINARY_LEVELS.flatMap((level, rank) => level.split(' ').map((operator) => [operator, rank])),
);
const ASSIGNMENT = /^(?:[-+*/%&|^]|<<|>>>?)?=$/;

function increment(target: Expression, symbol: string, offset: number, givesOldValue: boolean): Expression {
  const value: Expression = { kind: 'literal', offset, type: 'int', value: 1 };
  return { kind: 'assignment', offset, target, value, operator: symbol[0], givesOldValue };
}

export class ExpressionParser {
  constructor(
    private readonly tokens: TokenStream,
    private readonly block: () => Statement[],
  ) {}

  expression(): Expression {
    return this.tokens.nested(() => {
      const target = this.conditional();
      const { kind, text } = this.tokens.peek();
      if (kind !== 'symbol' || !ASSIGNMENT.test(text)) return target;
      this.tokens.next();
      const operator = text.slice(0, -1) || undefined;
      return { kind: 'assignment', offset: target.offset, target, operator, value: this.expression() };
    });
  }

  private conditional(): Expression {
    const { tokens } = this;
    const { offset } = tokens.peek();
    const left = this.binary(0);
    const rest = (): Expression => tokens.nested(() => this.conditional());
    if (tokens.accept('?:')) return { kind: 'elvis', offset, left, right: rest() };
    if (!tokens.accept('?')) return left;
    const then = this.expression();
    tokens.expect(':');
    return { kind: 'conditional', offset, test: left, then, otherwise: rest() };
  }

  private binary(loosest: number): Expression {
    const { tokens } = this;
    const { offset } = tokens.peek();
    let left = this.unary();
    for (;;) {
      const { kind, text: operator } = tokens.peek();
      const rank = kind === 'symbol' ? PRECEDENCE.get(operator) : undefined;
      if (rank === undefined || rank < loosest) return left;
      tokens.next();
      left =
        operator === 'instanceof'
          ? { kind: 'instanceof', offset, operand: left, type: tokens.type() }
          : { kind: 'binary', offset, operator, left, right: this.binary(rank + 1) };
    }
  }

  private unary(): Expression {
    const { tokens } = this;
    const { text, offset } = tokens.peek();
    const operand = (): Expression => tokens.nested(() => this.unary());
    if (tokens.accept('++') || tokens.accept('--')) return increment(this.chain(), text, offset, false);
    if (tokens.peek(1).kind === 'number' && tokens.accept('-')) return { ...numberLiteral(tokens.next(), '-'), offset };
    if (['!', '~', '+', '-'].some((operator) => tokens.accept(operator)))
      return { kind: 'unary', offset, operator: text, operand: operand() };
    if (tokens.sees('(') && tokens.typeLength(1) > 0 && tokens.sees(')', 1 + tokens.typeLength(1))) {
      tokens.next();
      const type = tokens.type();
      tokens.next();
      return { kind: 'cast', offset, type, operand: operand() };
    }
    const target = this.chain();
    return tokens.sees('++') || tokens.sees('--') ? increment(target, tokens.next().text, offset, true) : target;
  }

  private chain(): Expression {
    const { tokens } = this;
    let target = this.primary();
    for (;;) {
      const { offset } = tokens.peek();
      const nullSafe = tokens.accept('?.');
      if (nullSafe || tokens.accept('.')) {
        const name = this.member();
        target = tokens.sees('(')
          ? { kind: 'call', offset, target, name, args: this.arguments(), nullSafe }
          : { kind: 'field', offset, target, name, nullSafe };
      } else if (tokens.accept('[')) {
        target = { kind: 'index', offset, target, index: this.closedBy(']') };
      } else {
        return target;
      }
    }
  }

  private member(): string {
    return this.tokens.peek().kind === 'member' ? this.tokens.next().text : this.tokens.fail();
  }

  closedBy(symbol: string): Expression {
    const expression = this.expression();
    this.tokens.expect(symbol);
    return expression;
  }

  private primary(): Expression {
    const { tokens } = this;
    const { kind, text, offset } = tokens.peek();
    if (kind === 'number') return numberLiteral(tokens.next());
    if (kind === 'string') return stringLiteral(tokens.next());
    if (kind === 'regex') return regexLiteral(tokens.next());
    if (kind === 'type') return this.staticMember();
    if (kind === 'name') {
      tokens.next();
      if (!tokens.sees('(')) return { kind: 'variable', offset, name: text };
      return { kind: 'function-call', offset, name: text, args: this.arguments() };
    }
    if (tokens.accept('true') || tokens.accept('false'))
      return { kind: 'literal', offset, type: 'boolean', value: text === 'true' };
    if (tokens.accept('null')) return { kind: 'null', offset };
    if (tokens.accept('(')) return this.closedBy(')');
    if (tokens.accept('[')) return this.listOrMap(offset);
    return tokens.accept('new') ? this.creation(offset) : tokens.fail();
  }

  private staticMember(): Expression {
    const { tokens } = this;
    const type = tokens.type();
    const { offset } = tokens.peek();
    if (!tokens.accept('.')) tokens.fail();
    const name = this.member();
    if (!tokens.sees('(')) return { kind: 'static-field', offset, type, name };
    return { kind: 'static-call', offset, type, name, args: this.arguments() };
  }

  private listOrMap(offset: number): Expression {
    const { tokens } = this;
    if (tokens.accept(']')) return { kind: 'list', offset, items: [] };
    const entries: [Expression, Expression][] = [];
    const items = tokens.accept(':') ? [] : [this.expression()];
    if (items.length > 0 && tokens.accept(':')) {
      entries.push([items.splice(0)[0], this.expression()]);
      while (tokens.accept(',')) entries.push([this.closedBy(':'), this.expression()]);
    }
    while (items.length > 0 && tokens.accept(',')) items.push(this.expression());
    tokens.expect(']');
    return items.length > 0 ? { kind: 'list', offset, items } : { kind: 'map', offset, entries };
  }

  private creation(offset: number): Expression {
    const { tokens } = this;
    const type = tokens.type();
    if (type.endsWith('[]')) {
      if (type.endsWith('[][]')) tokens.fail();
      tokens.expect('{');
      return { kind: 'array-literal', offset, type, items: tokens.listUntil('}', () => this.expression()) };
    }
    if (!tokens.sees('[')) return { kind: 'new', offset, type, args: this.arguments() };
    const lengths: Expression[] = [];
    while (tokens.accept('[')) tokens.checkDimensions(lengths.push(this.closedBy(']')));
    return { kind: 'new-array', offset, type: type + '[]'.repeat(lengths.length), lengths };
  }

  private arguments(): Expression[] {
    this.tokens.expect('(');
    return this.tokens.listUntil(')', () => this.reference() ?? this.lambda() ?? this.expression());
  }

  private reference(): Expression | undefined {
    const { tokens } = this;
    const { kind, offset } = tokens.peek();
    if (!tokens.sees('::', tokens.typeLength() || 1)) return undefined;
    const owner = kind === 'type' ? tokens.type() : tokens.accept('this') ? 'this' : tokens.name();
    tokens.next();
    return { kind: 'reference', offset, owner, name: tokens.accept('new') ? 'new' : tokens.name() };
  }

  private seesLambda(): boolean {
    const { tokens } = this;
    if (!tokens.sees('(')) return tokens.sees('->', tokens.typeLength() + 1);
    let ahead = 1;
    while (tokens.typeLength(ahead) > 0 || tokens.peek(ahead).kind === 'name' || tokens.sees(',', ahead)) {
      ahead += tokens.typeLength(ahead) || 1;
    }
    return tokens.sees(')', ahead) && tokens.sees('->', ahead + 1);
  }

  private lambda(): Expression | undefined {
    if (!this.seesLambda()) return undefined;
    const { tokens } = this;
    const { offset } = tokens.peek();
    const parameter = (): Parameter => ({ type: tokens.typeLength() ? tokens.type() : undefined, name: tokens.name() });
    const parameters = tokens.accept('(') ? tokens.listUntil(')', parameter) : [parameter()];
    tokens.expect('->');
    if (tokens.sees('{')) return { kind: 'lambda', offset, parameters, body: this.block() };
    const expression = this.expression();
    return { kind: 'lambda', offset, parameters, body: [{ kind: 'return', offset: expression.offset, expression }] };
  }
}
