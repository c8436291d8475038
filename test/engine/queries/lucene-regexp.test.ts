import { expect } from 'chai';
import fc from 'fast-check';
import { EngineError } from '../../../engine/errors.js';
import { parseRegexpFlags } from '../../../engine/regex/lucene/flags.js';
import { compileLuceneRegexp } from '../../../engine/regex/lucene/regexp.js';

describe('Lucene regular expressions', () => {
  const cases: [pattern: string, accepted: string[], rejected: string[]][] = [
    ['ab.*', ['ab', 'ab😀'], ['a', 'cab']],
    ['a{2,3}', ['aa', 'aaa'], ['a', 'aaaa']],
    ['[^a-c]x', ['dx', '😀x'], ['bx', 'x']],
    ['a~bc', ['adc', 'ac', 'abbc'], ['abc']],
    ['.*oa.*&b.+', ['boat'], ['coat', 'bat']],
    ['@&~(red.*)', ['', 'blue'], ['red', 'reddish']],
    ['v<7-120>', ['v7', 'v007', 'v99', 'v120'], ['v6', 'v121', 'v']],
    ['<08-11>', ['08', '11'], ['8', '008', '12']],
    ['"a.b"|#', ['a.b'], ['axb', '']],
    ['*a\\d', ['*ad'], ['a1']],
  ];
  for (const [pattern, accepted, rejected] of cases) {
    it(`matches whole texts with ${pattern}`, () => {
      const regexp = compileLuceneRegexp(pattern);
      expect([...accepted, ...rejected].filter((text) => regexp.matches(text))).to.deep.equal(accepted);
    });
  }

  it('finds the longest match at an offset', () => {
    const regexp = compileLuceneRegexp('[0-9]+(\\.[0-9]+)?');
    expect([0, 1, 5].map((offset) => regexp.longestMatch('v1.25.x', offset))).to.deep.equal([-1, 5, -1]);
  });

  it('reads an operator that is switched off as a character', () => {
    expect(compileLuceneRegexp('a@b', { flags: parseRegexpFlags('INTERVAL') }).matches('axb')).to.equal(false);
  });

  it('names the position of a syntax error', () => {
    expect(() => compileLuceneRegexp('(ab')).to.throw("expected ')' at position 3");
    expect(() => compileLuceneRegexp('a{x}')).to.throw('integer expected at position 2');
  });

  it('refuses patterns that are too large', () => {
    expect(() => compileLuceneRegexp('[xy]*x[xy]{40}')).to.throw('more than 10000 states');
    expect(() => compileLuceneRegexp('a{2000000000}')).to.throw('more than 10000 states');
    expect(() => compileLuceneRegexp('('.repeat(50_000))).to.throw('levels of nesting');
  });

  it('agrees with JavaScript on the syntax that both have', () => {
    const { pattern } = fc.letrec<{ pattern: string }>((tie) => ({
      pattern: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom('a', 'b', '.', '[ab]', '[^a]'),
        fc.tuple(tie('pattern'), fc.constantFrom('', '|'), tie('pattern')).map((parts) => parts.join('')),
        fc
          .tuple(tie('pattern'), fc.constantFrom('*', '+', '?', '{2}', '{1,2}'))
          .map(([inner, count]) => `(${inner})${count}`),
      ),
    }));
    const text = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength: 6 });
    const agrees = (source: string, input: string) =>
      compileLuceneRegexp(source).matches(input) === new RegExp(`^(?:${source})$`).test(input);
    fc.assert(fc.property(pattern, text, agrees), { seed: 4, numRuns: 1000 });
  });

  it('gives an automaton or a server error for any input', () => {
    const source = fc.string({ unit: fc.constantFrom(...'ab019-,^\\"<>(){}[]|&~#@.*+?😀'), maxLength: 14 });
    const property = fc.property(source, (text) => {
      try {
        expect(compileLuceneRegexp(text).matches('ab1')).to.be.a('boolean');
      } catch (error) {
        expect(error).to.be.instanceOf(EngineError);
      }
    });
    fc.assert(property, { seed: 4, numRuns: 2000 });
  });
});
