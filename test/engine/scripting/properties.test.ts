import { expect } from 'chai';
import fc from 'fast-check';
import { engineClient } from '../client.js';
import { hardText } from './hard-text.js';
import { libraryCalls } from './library-calls.js';
import { painlessClient } from './painless.js';

const PAINLESS_TOKENS = [
  ...`( ) [ ] { } . ?. , ; : :: -> ? ?: = += >>>= ++ - * / % ! ~ == === =~ && < << ' " \\ /* */ // 0 1 09 0x 1e 2L 3.5f`.split(
    ' ',
  ),
  ...`x params null true this int[] 'a' /a/ length __proto__ constructor Math Map.Entry`.split(' '),
  ...'def int long char void String List if else for in while do try catch throw new return break continue instanceof'
    .split(' ')
    .map((word) => ` ${word} `),
];

const PAINLESS_SCRIPTS = [
  'int twice(int n) { return 2 * n } long sum = 0; for (int i = 0; i < 5; ++i) { sum += twice(i) } return sum',
  "def m = ['a': [1, 2], 'b': null]; m.a[-1] *= 2.5; return m?.b ?: m['a'].size()",
  "List l = [3, 1]; l.sort((a, b) -> a - b); l.stream().map(String::valueOf).collect(Collectors.joining(','))",
  "try { throw new IllegalStateException('x') } catch (Exception e) { return e.message =~ /x+/i }",
  'int[][] grid = new int[2][3]; int n = 0; do { grid[1][n] = (byte) 300 >> n } while (++n < 3); grid[1][2]',
  "for (x in params.keySet()) { if (x instanceof String) continue; else break } (char) 'a' + 1L",
];

/** Each is an opening, a middle and a closing: the outer two are repeated. */
const PAINLESS_NESTS = [
  ['(', '1', ')'],
  ['[', '1', ']'],
  ['!', 'true', ''],
  ['- ', '1', ''],
  ['(int)', '1', ''],
  ['', 'params.n', '+1'],
  ['', 'params', '.a'],
  ['', 'params', '?.a'],
  ['', "''", '.trim()'],
  ['params.a?1:', '1', ''],
  ['params.a?:', '1', ''],
  ['params.a=', '1', ''],
  ['if(params.a){', 'return 1', '}'],
  ['Math.abs(', '1', ')'],
  ['[].any(x->', 'true', ')'],
  ['', 'new int', '[1]'],
  ['', 'int', '[]'],
  ['/*', '', ''],
  ["'", '', ''],
  ['9', '', ''],
  ['a.', 'a', ''],
  ['/(', '', ')/'],
];

const EXPRESSION_TOKENS =
  "( ) [ ] . , ? : + - * / % ! ~ << >>> == && ' 0 0x 09 1e .5 n doc doc['n'] .value .date _score max ln".split(' ');
const EXPRESSIONS = ["max(doc['n'].value, 2) * ln(n + 1) >> 1", "doc['n'].empty ? -0x1F : doc['n'].sum() % .5e1"];
const EXPRESSION_NESTS = [
  ['(', '1', ')'],
  ['-', '1', ''],
  ['', '1', '+1'],
  ['1?1:', '1', ''],
  ['abs(', '1', ')'],
  ['', 'n', '.a'],
];

function nests(shapes: string[][]): string[] {
  return shapes.flatMap(([open, middle, close]) =>
    [200, Math.floor(60_000 / (open + close).length)].map((depth) => open.repeat(depth) + middle + close.repeat(depth)),
  );
}

/** Gives whether the script had a result. */
function expectResultOrPosition(
  source: string,
  { status, body, text }: { status: number; body: any; text: string },
): boolean {
  if (status === 200 || status === 501) return status === 200;
  const error = body.error.failed_shards?.[0].reason ?? body.error;
  const { type, script_stack: stack } = error.type === 'script_exception' ? error : (error.caused_by ?? error);
  const described = `${source.slice(0, 300)} gave ${text.slice(0, 300)}`;
  expect(type, described).to.equal('script_exception');
  expect(stack[1], described).to.match(/^ *\^---- HERE$/);
  return false;
}

describe('any Painless script gives a result or a positioned error', () => {
  const { run } = painlessClient();
  const check = (source: string): boolean => expectResultOrPosition(source, run(source, { n: 1 }));

  it('random and mutated text', () => {
    const results = fc.sample(hardText(PAINLESS_TOKENS, PAINLESS_SCRIPTS), { seed: 1, numRuns: 3000 }).filter(check);
    expect(results).to.have.length.above(30);
  });

  it('deep nesting and long repeats', () => {
    expect(nests(PAINLESS_NESTS).filter(check)).to.have.length.above(5);
  });

  it('a call of each member of the library, with arguments far out of range', () => {
    const scripts = libraryCalls({ extreme: true }).flatMap(({ script }, seed) =>
      fc.sample(script, { seed, numRuns: 3 }),
    );
    expect(scripts.filter(check)).to.have.length.above(1500);
  });
});

describe('any expression gives a result or a positioned error', () => {
  const { ok, send } = engineClient();
  before(() => ok('PUT /numbers/_doc/1?refresh', { n: [1, 4] }));

  function check(source: string): boolean {
    const script = { lang: 'expression', source, params: { n: 2 } };
    return expectResultOrPosition(source, send('GET /numbers/_search', { script_fields: { value: { script } } }));
  }

  it('random and mutated text', () => {
    const results = fc.sample(hardText(EXPRESSION_TOKENS, EXPRESSIONS), { seed: 2, numRuns: 1500 }).filter(check);
    expect(results).to.have.length.above(30);
  });

  it('deep nesting and long repeats', () => {
    expect(nests(EXPRESSION_NESTS).filter(check)).to.have.length.above(3);
  });
});
