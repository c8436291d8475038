import { expect } from 'chai';
import { engineClient } from '../client.js';
import { painlessClient } from './painless.js';

const HOST_NAMES = [
  '__proto__',
  'constructor',
  'prototype',
  '__defineGetter__',
  'call',
  'bind',
  'className',
  'items',
  'table',
  'content',
];

describe('a script is confined', () => {
  const { result, failure } = painlessClient();

  it('finds no member of the host on any kind of value', () => {
    const values = [
      "'a'",
      '1',
      '2L',
      '1.5',
      'true',
      '[1]',
      'new int[1]',
      '/a/',
      'new Exception()',
      'Function.identity()',
      'new Date()',
    ];
    for (const value of values) {
      for (const name of HOST_NAMES) {
        for (const use of [`x.${name}`, `x.${name}()`, `x.${name} = 1`])
          expect(failure(`def x = ${value}; ${use}`), `${value}: ${use}`).to.equal(
            'runtime error: illegal_argument_exception',
          );
      }
    }
  });

  it('finds no global, class or function of the host', () => {
    const names = [
      'process',
      'globalThis',
      'require',
      'eval',
      'constructor',
      '__proto__',
      'toString',
      'Runtime',
      'Class',
    ];
    for (const source of [
      ...names.flatMap((name) => [name, `${name}('1')`, `new ${name}()`]),
      "'a'.getClass()",
      'System.exit(0)',
    ])
      expect(failure(source), source).to.equal('compile error: illegal_argument_exception');
  });

  it('takes the names of prototypes for ordinary keys, variables and functions', () => {
    expect(result('def m = [:]; [m.__proto__, m.constructor, params.toString]')).to.equal('[null, null, null]');
    expect(result("def m = ['__proto__': ['polluted': 1]]; m.__proto__.polluted++; m")).to.equal(
      '{__proto__={polluted=2}}',
    );
    expect(result('int constructor(int __proto__) { __proto__ + 1 } constructor(1)')).to.equal('2');
    expect(result('params.__proto__.a', JSON.parse('{"__proto__": {"a": 5}}'))).to.equal('5');
    expect({}).not.to.have.property('polluted');
  });

  it('stores `__proto__` as a field, from an update and from a pipeline', () => {
    const { ok, send } = engineClient();
    const processors = [
      { set: { field: '__proto__.polluted', value: '{{constructor.name}}x' } },
      { dissect: { field: 'line', pattern: '%{constructor.prototype.polluted}' } },
    ];
    ok('PUT /_ingest/pipeline/__proto__', { processors });
    ok('PUT /notes/_doc/1?pipeline=__proto__', { line: 'y' });
    ok('POST /notes/_update/1', { script: "ctx._source.__proto__.polluted += 'z'" });
    const { text } = send('GET /notes/_source/1');
    expect(text)
      .to.include('"__proto__":{"polluted":"xz"}')
      .and.include('"constructor":{"prototype":{"polluted":"y"}}');
    expect({}).not.to.have.property('polluted');
  });
});

describe('a runaway script ends in a script error', () => {
  const { result, failure } = painlessClient();
  const doubled = (times: number): string => `String s = 'a'; for (int i = 0; i < ${times}; i++) s += s;`;
  const RUNAWAYS = {
    painless_error: [
      'int n = 0; while (true) { n++ }',
      'try { for (int n = 0; ; ) n++; } catch (Exception e) { return 1 }',
      'def l = Collections.nCopies(100000, 1); for (int i = 0; i < 9999; i++) l.hashCode();',
      'def a = [1], b = [1]; for (int i = 0; i < 60; i++) { a = [a, a]; b = [b, b] } a == b',
      `${doubled(22)} /a/.split(s).length`,
      `${doubled(24)} int n = 0; for (int i = 0; i < 100000; i++) n += s.hashCode(); n`,
    ],
    stack_overflow_error: [
      'int f(int n) { f(n + 1) } f(0)',
      'def a = []; a.add([a]); a.hashCode()',
      'def a = []; a.add([a]); a.toString()',
    ],
    out_of_memory_error: [
      `${doubled(60)} s`,
      'new long[2000000000]',
      'new int[100000][100000]',
      'def l = [1]; for (int i = 0; i < 60; i++) l.add(new int[1000000]); l.size()',
      `${doubled(26)} s.toCharArray().length`,
      `${doubled(26)} s.replace('', 'b').length()`,
      `${doubled(26)} s.splitOnToken('a').length`,

      `${doubled(20)} def a = [s]; for (int i = 0; i < 60; i++) a = [a, a]; '' + a`,
    ],
  };

  for (const [type, sources] of Object.entries(RUNAWAYS)) {
    for (const source of sources) it(source, () => expect(failure(source)).to.equal(`runtime error: ${type}`));
  }

  it('and so does the printing of a result that holds itself', () => {
    expect(painlessClient().run('def a = []; a.add([a]); a').body.error.type).to.equal('stack_overflow_error');
  });

  it('but a long loop within the limit runs', () => {
    expect(result('long sum = 0; for (int i = 0; i < 900000; i++) sum += i; sum')).to.equal('404999550000');
  });

  it('even where the pattern that backtracks is inside a `try`', () => {
    const source = `try { return '${'a'.repeat(60)}' ==~ /(a|aa)+\\1b/ } catch (Exception e) { return false }`;
    expect(failure(source)).to.equal('runtime error: painless_error');
  });
});
