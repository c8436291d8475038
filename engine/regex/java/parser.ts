import { unsupported } from '../../errors.js';
import { lineEnd, lineEndTest, lineStart, textStart, wordBoundary } from './assertions.js';
import { caseFolder, rangeTest } from './case-folding.js';
import { codePointOf, negate, readCharClass, readCharEscape } from './char-class.js';
import { PatternScanner } from './scanner.js';
import { type Assertion, type ParsedPattern, type RegexNode, lengthRange } from './syntax.js';

const MAX_COUNT = 2 ** 31 - 1;

const ASSERTION_ESCAPES = new Map<string, (flags: ReadonlySet<string>) => Assertion>([
  ['A', () => textStart],
  ['z', () => (text, at) => at === text.length],
  ['Z', (flags) => lineEnd(flags, false)],
  ['G', () => (_text, at, origin) => at === origin],
  ['b', (flags) => wordBoundary(flags, true)],
  ['B', (flags) => wordBoundary(flags, false)],
]);

const LINE_BREAK: RegexNode = {
  kind: 'choice',
  options: [
    { kind: 'literal', text: '\r\n' },
    { kind: 'set', test: (code) => code === 0x0b || code === 0x0c || lineEndTest(new Set())(code) },
  ],
};

class PatternParser {
  private groupCount = 0;
  private readonly groupNames = new Map<string, number>();

  constructor(private readonly scanner: PatternScanner) {}

  pattern(): ParsedPattern {
    const root = this.choice();
    if (!this.scanner.atEnd) this.scanner.fail("Unmatched closing ')'");
    return { root, groupCount: this.groupCount, groupNames: this.groupNames };
  }

  private choice(): RegexNode {
    const options = [this.sequence()];
    while (this.scanner.accept('|')) options.push(this.sequence());
    return options.length === 1 ? options[0] : { kind: 'choice', options };
  }

  private sequence(): RegexNode {
    const items: RegexNode[] = [];
    while (!this.scanner.atEnd && this.scanner.peek() !== '|' && this.scanner.peek() !== ')') {
      const atom = this.atom();
      if (!atom) continue;
      const item = this.quantified(atom);
      const last = items.at(-1);
      if (item.kind === 'literal' && last?.kind === 'literal') last.text += item.text;
      else items.push(item);
    }
    return items.length === 1 ? items[0] : { kind: 'sequence', items };
  }

  /** `undefined` for a group that only sets flags. */
  private atom(): RegexNode | undefined {
    const { scanner } = this;
    const special = scanner.peek();
    // Java lets a count stand where nothing precedes it.
    if (special === '{') return { kind: 'sequence', items: [] };
    const char = scanner.take();
    switch (special) {
      case '(':
        return scanner.nested(() => this.group());
      case '[':
        return { kind: 'set', test: readCharClass(scanner) };
      case '.':
        return { kind: 'set', test: scanner.flags.has('s') ? () => true : negate(lineEndTest(scanner.flags)) };
      case '^':
        return { kind: 'assertion', test: lineStart(scanner.flags) };
      case '$':
        return { kind: 'assertion', test: lineEnd(scanner.flags, scanner.flags.has('m')) };
      case '\\':
        return this.escape();
      case '*':
      case '+':
      case '?':
        return scanner.fail(`Dangling meta character '${char}'`);
      default:
        return this.character(codePointOf(char));
    }
  }

  private character(codePoint: number): RegexNode {
    const { flags } = this.scanner;
    const isSurrogate = codePoint >> 11 === 0x1b;
    if (flags.has('i') || isSurrogate) return { kind: 'set', test: rangeTest(codePoint, codePoint, flags) };
    return { kind: 'literal', text: String.fromCodePoint(codePoint) };
  }

  private escape(): RegexNode {
    const { scanner } = this;
    const letter = scanner.peekRaw();
    if (letter === 'X' || (letter === 'b' && scanner.peekRaw(1) === '{' && scanner.peekRaw(2) === 'g'))
      throw unsupported('grapheme clusters in a regular expression');
    const assertion = ASSERTION_ESCAPES.get(letter);
    if (!assertion && !/[Rk1-9]/.test(letter)) {
      const escaped = readCharEscape(scanner);
      return typeof escaped === 'number' ? this.character(escaped) : { kind: 'set', test: escaped };
    }
    scanner.takeRaw();
    if (assertion) return { kind: 'assertion', test: assertion(scanner.flags) };
    if (letter === 'R') return LINE_BREAK;
    const group = letter === 'k' ? this.namedReference() : this.numberedReference(Number(letter));
    return { kind: 'backreference', group, fold: caseFolder(scanner.flags) };
  }

  private namedReference(): number {
    if (!this.scanner.accept('<')) this.scanner.fail("\\k is not followed by '<' for named capturing group", 1);
    const name = this.groupName();
    return this.groupNames.get(name) ?? this.scanner.fail(`named capturing group <${name}> does not exist`);
  }

  /** Further digits count as long as they name a group that has been opened. */
  private numberedReference(firstDigit: number): number {
    let group = firstDigit;
    while (/\d/.test(this.scanner.peek()) && group * 10 + Number(this.scanner.peek()) <= this.groupCount) {
      group = group * 10 + Number(this.scanner.take());
    }
    return group;
  }

  private groupName(): string {
    const { scanner } = this;
    if (!/[a-zA-Z]/.test(scanner.peek())) scanner.fail('capturing group name does not start with a Latin letter', 1);
    const name = scanner.takeWhile(/[a-zA-Z0-9]/);
    if (!scanner.accept('>')) scanner.fail("named capturing group is missing trailing '>'", 1);
    return name;
  }

  private group(): RegexNode | undefined {
    const { scanner } = this;
    const outerFlags = scanner.flags;
    const body = (): RegexNode => {
      const node = this.choice();
      if (!scanner.accept(')')) scanner.fail('Unclosed group', 1);
      scanner.flags = outerFlags;
      return node;
    };
    if (!scanner.accept('?')) return { kind: 'capture', group: ++this.groupCount, body: body() };
    if (scanner.accept('>')) return { kind: 'atomic', body: body() };
    const behind = scanner.accept('<');
    const negative = scanner.accept('!');
    if (negative || scanner.accept('='))
      return behind ? this.lookbehind(body(), negative) : { kind: 'lookahead', negative, body: body() };
    if (behind) {
      const name = this.groupName();
      if (this.groupNames.has(name)) scanner.fail(`Named capturing group <${name}> is already defined`);
      this.groupNames.set(name, ++this.groupCount);
      return { kind: 'capture', group: this.groupCount, body: body() };
    }
    if (/[$@]/.test(scanner.peek())) scanner.fail('Unknown group type', 1);
    this.inlineFlags();
    if (scanner.accept(')')) return undefined;
    if (!scanner.accept(':')) scanner.fail('Unknown inline modifier', 1);
    return { kind: 'sequence', items: [body()] };
  }

  private lookbehind(body: RegexNode, negative: boolean): RegexNode {
    const [min, max] =
      lengthRange(body) ?? this.scanner.fail('Look-behind group does not have an obvious maximum length', -1);
    return { kind: 'lookbehind', body, negative, min, max };
  }

  private inlineFlags(): void {
    const letters = (): string => this.scanner.takeWhile(/[idmsuxUc]/).replace('U', 'Uu');
    const flags = new Set([...this.scanner.flags, ...letters()]);
    if (this.scanner.accept('-')) for (const letter of letters()) flags.delete(letter);
    if (flags.has('c')) throw unsupported('canonical equivalence in a regular expression');
    this.scanner.flags = flags;
  }

  private quantified(body: RegexNode): RegexNode {
    const { scanner } = this;
    let bounds: [number, number];
    if (scanner.accept('*')) bounds = [0, Infinity];
    else if (scanner.accept('+')) bounds = [1, Infinity];
    else if (scanner.accept('?')) bounds = [0, 1];
    else if (scanner.accept('{')) bounds = this.countedBounds();
    else return body;
    const greed = scanner.accept('?') ? 'lazy' : scanner.accept('+') ? 'possessive' : 'greedy';
    return { kind: 'repeat', body, min: bounds[0], max: bounds[1], greed };
  }

  private countedBounds(): [number, number] {
    const { scanner } = this;
    if (!/\d/.test(scanner.peekRaw())) scanner.fail('Illegal repetition', 1);
    const min = Number(scanner.takeWhile(/\d/));
    const max = scanner.accept(',') ? Number(scanner.takeWhile(/\d/) || Infinity) : min;
    if (!scanner.accept('}')) scanner.fail('Unclosed counted closure', 1);
    if (max < min || min > MAX_COUNT || (max > MAX_COUNT && max !== Infinity)) scanner.fail('Illegal repetition range');
    return [min, max];
  }
}

export function parsePattern(source: string, flags: string): ParsedPattern {
  if (flags.includes('c')) throw unsupported('canonical equivalence in a regular expression');
  return new PatternParser(new PatternScanner(source, flags)).pattern();
}
