import { expect } from 'chai';
import fc from 'fast-check';
import { indexed, typed } from '../search/fixtures.js';
import { expectNoFault, spliced } from './mutation.js';

const SEED = 11;
const PIECES = [
  ...'+-!():^[]"{}~*?\\/|&<>=@#., \n😀',
  ...['AND', ' OR ', 'NOT ', ' TO ', '&&', 'oak', 'name:', 'age:', 'seen:', '_exists_:', '2', '0.5', '\\u00'],
];
const QUERY_STRINGS = [
  'name:(oak OR "old ash"~2)^3 AND NOT age:[1 TO 5}',
  '+oa? -/el[mn]/ fir~1 seen:>=2020-01-01 _exists_:tag',
  '"old oak"~1 | (ash + -el*) fir~2',
];
const REGEXPS = ['(oa[a-k]+|el.{1,2})&~(x@)', 'v<1-120>"a.b"#?[^\\]x]*'];

function anyText(valid: string[]): fc.Arbitrary<string> {
  const soup = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 10 });
  return fc.oneof(fc.string({ unit: 'binary' }), soup, soup, spliced(valid, PIECES), spliced(valid, PIECES));
}

describe('query syntaxes under hard input', () => {
  let trees: ReturnType<typeof indexed>;
  const send = (query: object) => trees.send('POST /things/_search', { query });
  const causeOf = (query: object) => {
    const { reason } = send(query).body.error.failed_shards[0];
    return (reason.caused_by ?? reason).reason;
  };

  before(() => {
    trees = indexed(typed({ name: 'text', tag: 'keyword', age: 'integer', seen: 'date' }), [
      { name: 'old oak', tag: 'oak', age: 3, seen: '2020-05-01' },
      { name: 'old ash', tag: 'a'.repeat(3000) },
    ]);
  });

  it('answers any query_string, or says where it is wrong', () => {
    const seen = { answered: 0, positioned: 0 };
    const property = fc.property(anyText(QUERY_STRINGS), (query) => {
      const response = send({ query_string: { query } });
      expectNoFault(response);
      expect(response.status, response.text).to.be.oneOf([200, 400]);
      if (response.status === 200) seen.answered++;
      if (!response.text.includes('Failed to parse query')) return;
      expect(causeOf({ query_string: { query } })).to.match(
        / at line \d+, column \d+\.($| {2}Encountered: <EOF>|\nWas expecting)/,
      );
      seen.positioned++;
    });
    fc.assert(property, { seed: SEED, numRuns: 1000 });
    expect(Math.min(seen.answered, seen.positioned)).to.be.above(100);
  });

  it('answers any simple_query_string, under any flags', () => {
    const property = fc.property(anyText(QUERY_STRINGS), fc.integer({ min: -1, max: 1023 }), (query, flags) => {
      const response = send({ simple_query_string: { query, flags } });
      expect(response.status, response.text).to.equal(200);
    });
    fc.assert(property, { seed: SEED, numRuns: 1000 });
  });

  it('answers any regexp, or says what is wrong with it', () => {
    const property = fc.property(anyText(REGEXPS), (tag) => {
      if (send({ regexp: { tag } }).status === 200) return;
      expect(causeOf({ regexp: { tag } })).to.match(/at position \d+$|end-of-string$|^invalid range|' not found$/);
    });
    fc.assert(property, { seed: SEED, numRuns: 1000 });
  });

  it('refuses parentheses that are nested too deeply', () => {
    const nested = (depth: number) => `${'(elm '.repeat(depth)}oak${')'.repeat(depth)}`;
    for (const kind of ['query_string', 'simple_query_string']) {
      expect(trees.ids({ query: { [kind]: { query: nested(90) } } })).to.equal('1');
      expect(send({ [kind]: { query: nested(50_000) } }).text).to.match(/more than 200 levels/i);
    }
  });

  it('bears any piece of syntax many times over', () => {
    for (const piece of [...PIECES, 'a|b+', '-(', '"a" ', '[a TO ', 'a~ ']) {
      const query = piece.repeat(3000);
      for (const kind of ['query_string', 'simple_query_string'])
        expectNoFault(send({ [kind]: { query, fields: ['name'] } }));
    }
  });

  it('refuses automata that explode, whatever limit the request sets', () => {
    for (const value of ['.*a.{40}', '((a{999}){999}){999}']) {
      expect(causeOf({ regexp: { tag: { value, max_determinized_states: 2e9 } } })).to.match(/^Determinizing/);
    }
    expect(causeOf({ wildcard: { tag: `*a${'?'.repeat(40)}` } })).to.match(/^Determinizing/);
  });

  it('matches without backtracking', () => {
    expect(trees.ids({ query: { regexp: { tag: '(a*)*(a|aa)+b' } } })).to.equal('');
    expect(trees.ids({ query: { wildcard: { tag: `${'*a'.repeat(30)}*` } } })).to.equal('2');
  });
});
