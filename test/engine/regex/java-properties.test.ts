import { expect } from 'chai';
import fc from 'fast-check';
import { EngineError, UnsupportedFeature } from '../../../engine/errors.js';
import { compileJavaPattern } from '../../../engine/regex/java/pattern.js';
import { hardText } from '../scripting/hard-text.js';

const TOKENS =
  String.raw`a b 1 é 😀 . ^ $ | ( ) (?: (?= (?<! (?> (?<n> (?i) (?x) [ [^ ] - && * + ? { } {2} {1,} {0,2147483647} \ \1 \k<n> \b \d \p{L} \p{ \Q \E \x{ \u \0 \c #`.split(
    ' ',
  );
const PATTERNS = [
  String.raw`(?<year>\d{4})-(0[1-9]|1[0-2])\b`,
  String.raw`(?i)[a-z&&[^aeiou]]+?(?=\s|$)`,
  String.raw`(a|b)*+\1\Q.*\E`,
];

/** Gives whether the pattern compiled. */
function expectResultOrPosition(source: string, text: string): boolean {
  try {
    for (const { start, end } of compileJavaPattern(source).findAll(text)) expect(end).to.be.within(start, text.length);
    return true;
  } catch (thrown) {
    if (thrown instanceof UnsupportedFeature) return false;
    if (!(thrown instanceof EngineError)) throw new Error(`${source.slice(0, 100)} crashed`, { cause: thrown });
    // Java gives no index for a fault before the first character.
    expect(thrown.message).to.match(/near index \d+\n|backtracks too much|^Unmatched closing '\)'\n\)/);
    return false;
  }
}

describe('Java patterns', () => {
  it('give matches or a positioned error for random and mutated text', () => {
    const cases = fc.sample(
      fc.tuple(hardText(TOKENS, PATTERNS), fc.string({ unit: fc.constantFrom(...'ab1 é😀\n') })),
      { seed: 3, numRuns: 4000 },
    );
    expect(cases.filter(([source, text]) => expectResultOrPosition(source, text))).to.have.length.within(1000, 3500);
  });

  it('give matches or a positioned error for deep nesting and long repeats', () => {
    const shapes = [
      ['(', ')'],
      ['(?:', ')*'],
      ['(?=', ')'],
      ['(?<=', ')'],
      ['[', ']'],
      ['(', '){9}'],
      ['a|', ''],
      ['', '{1}'],
      ['', '?'],
    ];
    for (const [open, close] of shapes) {
      for (const depth of [150, 20_000]) expectResultOrPosition(`${open.repeat(depth)}a${close.repeat(depth)}`, 'aaab');
    }
  });

  it('match a long text without the call stack', () => {
    expect(compileJavaPattern('(?:a|b)*c').matchWhole(`${'ab'.repeat(100_000)}c`)?.end).to.equal(200_001);
  });

  it('give up on endless backtracking', () => {
    expect(() => compileJavaPattern('(a+)+b').find('a'.repeat(50))).to.throw('backtracks too much');
  });

  it('find what the host finds, in the syntax that both share', () => {
    const { pattern } = fc.letrec<{ pattern: string; item: string }>((tie) => ({
      item: fc
        .tuple(
          fc.oneof(
            { maxDepth: 2 },
            fc.constantFrom('a', 'b', '.', '[ab]', '[^a]', '\\d'),
            tie('pattern').map((inner) => `(?:a${inner})`),
          ),
          fc.constantFrom('', '', '*', '+', '?', '*?', '+?', '{2}', '{1,2}'),
        )
        .map((parts) => parts.join('')),
      pattern: fc
        .array(fc.oneof(tie('item'), tie('item'), fc.constantFrom('|b', '(?=a)', '(?<!b)', '\\b')), {
          minLength: 1,
          maxLength: 4,
        })
        .map((items) => items.join('')),
    }));
    const property = fc.property(pattern, fc.string({ unit: fc.constantFrom(...'aab1 ') }), (source, text) => {
      const found = compileJavaPattern(source)
        .findAll(text)
        .map((match) => [match.start, match.group()]);
      expect(found).to.deep.equal([...text.matchAll(new RegExp(source, 'g'))].map((match) => [match.index, match[0]]));
    });
    fc.assert(property, { seed: 4, numRuns: 1000 });
  });
});
