import { parseNumber } from '../../reports/json-text.js';
import { LIMITS } from '../limits.js';
import type { ArrayNode, ObjectNode, ValueNode } from './value-node.js';

/** Where and why a text is not JSON. */
export class JsonSyntaxError extends Error {
  constructor(
    readonly offset: number,
    message: string,
  ) {
    super(message);
  }
}

const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])/y;
const KEYWORD = /(?:true|false|null)\b/y;
const STASH_REFERENCE = /\$(?:\{[^}\s]*\}|[^\s,:\]}"])+/y;
const ELISION = /\.{3,}|…/y;
const TRIPLE_QUOTED = /"""[^]*?"""(?!")/y;
const SPACE_OR_COMMENT = /[ \t\r\n]+|(?:\/\/|#).*|\/\*[^]*?\*\//y;

/**
 * JSON with positions, as Kibana's Console prints it: with comments and `"""` strings. A stash reference may stand
 * unquoted. In a loose reading, for text that no tool ever checked, `...` elides and a comma may trail.
 */
class JsonNodeParser {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly loose: boolean,
  ) {}

  document(): ValueNode {
    const node = this.value(0);
    if (this.skipSpace() < this.text.length) this.fail('nothing more');
    return node;
  }

  private value(depth: number): ValueNode {
    if (depth > LIMITS.nestingDepth) throw new RangeError('nested too deeply');
    const start = this.skipSpace();
    if (this.accept('{')) return this.object(start, depth);
    if (this.accept('[')) return this.array(start, depth);
    if (this.elision()) return { kind: 'elision', start, end: this.at };
    const spelling = this.token(NUMBER);
    if (spelling) return { kind: 'scalar', value: parseNumber(spelling), spelling, start, end: this.at };
    const keyword = this.token(KEYWORD);
    const value = keyword ? (JSON.parse(keyword) as boolean | null) : this.string('a value');
    const node: ValueNode = { kind: 'scalar', value, start, end: this.at };
    return this.text.startsWith('"""', start) ? { ...node, hasTrimmedLines: true } : node;
  }

  private object(start: number, depth: number): ObjectNode {
    const node: ObjectNode = { kind: 'object', entries: [], start, end: start };
    node.end = this.members('}', () => {
      const keyStart = this.skipSpace();
      if (this.elision()) return (node.elided = true);
      const key = this.string('a key in double quotes');
      if (!this.accept(':')) this.fail('":"');
      const value = this.value(depth + 1);
      node.entries.push({ key, start: keyStart, value });
      return value.kind === 'elision';
    });
    return node;
  }

  private array(start: number, depth: number): ArrayNode {
    const items: ValueNode[] = [];
    const end = this.members(']', () => items[items.push(this.value(depth + 1)) - 1].kind === 'elision');
    return { kind: 'array', items, start, end };
  }

  /** `readMember` says whether it read an elision, which needs no comma on either side. */
  private members(close: string, readMember: () => boolean): number {
    if (this.accept(close)) return this.at;
    for (;;) {
      const wasElision = readMember();
      const hasComma = this.accept(',');
      if ((!hasComma || this.loose) && this.accept(close)) return this.at;
      const elisionFollows = this.loose && /^(\.\.\.|…)/.test(this.text.slice(this.skipSpace(), this.at + 3));
      if (!hasComma && !wasElision && !elisionFollows) this.fail(`"," or "${close}"`);
    }
  }

  private string(expectation: string): string {
    const start = this.at;
    const literal = this.token(TRIPLE_QUOTED);
    if (literal) return literal.slice(3, -3);
    const quoted = this.token(STRING);
    // A bare reference is read as if it stood in quotes, so `\\.` is a dot inside a key either way.
    if (!quoted) return this.token(STASH_REFERENCE)?.replaceAll('\\\\', '\\') ?? this.fail(expectation);
    try {
      return JSON.parse(quoted) as string;
    } catch {
      throw new JsonSyntaxError(start, 'this string has an escape or a control character that JSON does not allow');
    }
  }

  private elision(): boolean {
    return this.loose && this.token(ELISION) !== undefined;
  }

  private token(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const text = pattern.exec(this.text)?.[0];
    this.at += text?.length ?? 0;
    return text;
  }

  private accept(character: string): boolean {
    if (this.text[this.skipSpace()] !== character) return false;
    this.at++;
    return true;
  }

  private skipSpace(): number {
    while (this.token(SPACE_OR_COMMENT));
    return this.at;
  }

  private fail(expectation: string): never {
    const found = this.at < this.text.length ? JSON.stringify(this.text[this.at]) : 'the end of the block';
    throw new JsonSyntaxError(Math.min(this.at, this.text.length - 1), `expected ${expectation} and found ${found}`);
  }
}

export function parseJsonNodes(text: string, options: { loose?: boolean } = {}): ValueNode {
  return new JsonNodeParser(text, options.loose ?? false).document();
}
