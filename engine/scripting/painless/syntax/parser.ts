import type { CatchClause, Declarator, Expression, FunctionDeclaration, ScriptTree, Statement } from './ast.js';
import { ExpressionParser } from './expression-parser.js';
import { type TypeResolver, tokenize } from './lexer.js';
import { TokenStream } from './token-stream.js';

class ScriptParser {
  private readonly expressions: ExpressionParser;

  constructor(private readonly tokens: TokenStream) {
    this.expressions = new ExpressionParser(tokens, () => this.block());
  }

  script(): ScriptTree {
    const tree: ScriptTree = { functions: [], body: [] };
    while (this.seesDeclaration() && this.tokens.sees('(', this.tokens.typeLength() + 1))
      tree.functions.push(this.function());
    while (this.tokens.peek().kind !== 'end') tree.body.push(this.statement());
    return tree;
  }

  private seesDeclaration(): boolean {
    const length = this.tokens.typeLength();
    return length > 0 && this.tokens.peek(length).kind === 'name';
  }

  private function(): FunctionDeclaration {
    const { tokens } = this;
    const head = { offset: tokens.peek().offset, returns: tokens.type(), name: tokens.name() };
    tokens.expect('(');
    const parameters = tokens.listUntil(')', () => ({ type: tokens.type(), name: tokens.name() }));
    return { ...head, parameters, body: this.block() };
  }

  private block(): Statement[] {
    this.tokens.expect('{');
    const statements: Statement[] = [];
    while (!this.tokens.accept('}')) statements.push(this.statement(true));
    return statements;
  }

  private body(): Statement[] {
    return this.tokens.sees('{') ? this.block() : [this.statement()];
  }

  private loopBody(): Statement[] {
    return this.tokens.accept(';') ? [] : this.body();
  }

  private test(): Expression {
    this.tokens.expect('(');
    return this.expressions.closedBy(')');
  }

  /** The last statement of the script, and the last that stands directly in a block, need no semicolon. */
  private statement(inBlock = false): Statement {
    const { tokens } = this;
    return tokens.nested(() => {
      const compound = this.compoundStatement();
      if (compound) return compound;
      const statement = this.simpleStatement();
      if (tokens.accept(';') || tokens.peek().kind === 'end' || (inBlock && tokens.sees('}'))) return statement;
      return tokens.fail(inBlock ? undefined : "{<EOF>, ';'}");
    });
  }

  private compoundStatement(): Statement | undefined {
    const { tokens } = this;
    const { offset } = tokens.peek();
    if (tokens.accept('if')) {
      const head = { offset, test: this.test(), then: this.body() };
      return { kind: 'if', ...head, otherwise: tokens.accept('else') ? this.body() : undefined };
    }
    if (tokens.accept('while')) return { kind: 'while', offset, test: this.test(), body: this.loopBody() };
    if (tokens.accept('for')) return this.forLoop(offset);
    if (!tokens.accept('try')) return undefined;
    const body = this.block();
    const catches = [this.catchClause()];
    while (tokens.sees('catch')) catches.push(this.catchClause());
    return { kind: 'try', offset, body, catches };
  }

  private catchClause(): CatchClause {
    const { tokens } = this;
    const { offset } = tokens.peek();
    tokens.expect('catch');
    tokens.expect('(');
    const head = { offset, type: tokens.type(), name: tokens.name() };
    tokens.expect(')');
    return { ...head, body: this.block() };
  }

  private forLoop(offset: number): Statement {
    const { tokens, expressions } = this;
    tokens.expect('(');
    const isTyped = this.seesDeclaration() && tokens.sees(':', tokens.typeLength() + 1);
    if (isTyped || tokens.sees('in', 1)) {
      const head = { offset, type: isTyped ? tokens.type() : 'def', name: tokens.name() };
      tokens.next();
      return { kind: 'for-each', ...head, source: expressions.closedBy(')'), body: this.body() };
    }
    const start = tokens.sees(';') ? undefined : this.declarationOrExpression();
    tokens.expect(';');
    const test = tokens.accept(';') ? undefined : expressions.closedBy(';');
    const step = tokens.accept(')') ? undefined : expressions.closedBy(')');
    return { kind: 'for', offset, start, test, step, body: this.loopBody() };
  }

  private simpleStatement(): Statement {
    const { tokens, expressions } = this;
    const { offset } = tokens.peek();
    if (tokens.accept('break')) return { kind: 'break', offset };
    if (tokens.accept('continue')) return { kind: 'continue', offset };
    if (tokens.accept('throw')) return { kind: 'throw', offset, expression: expressions.expression() };
    if (tokens.accept('return')) {
      const isBare = tokens.sees(';') || tokens.sees('}') || tokens.peek().kind === 'end';
      return { kind: 'return', offset, expression: isBare ? undefined : expressions.expression() };
    }
    if (!tokens.accept('do')) return this.declarationOrExpression();
    const body = this.block();
    tokens.expect('while');
    return { kind: 'do', offset, body, test: this.test() };
  }

  private declarationOrExpression(): Statement {
    const { tokens, expressions } = this;
    const { offset } = tokens.peek();
    if (!this.seesDeclaration()) return { kind: 'expression', offset, expression: expressions.expression() };
    const type = tokens.type();
    const variables: Declarator[] = [];
    do {
      const head = { offset: tokens.peek().offset, name: tokens.name() };
      variables.push({ ...head, value: tokens.accept('=') ? expressions.expression() : undefined });
    } while (tokens.accept(','));
    return { kind: 'declaration', offset, type, variables };
  }
}

export function parsePainless(source: string, resolveType: TypeResolver): ScriptTree {
  return new ScriptParser(new TokenStream(tokenize(source, resolveType))).script();
}
