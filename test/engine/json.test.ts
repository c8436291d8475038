import { expect } from 'chai';
import fc from 'fast-check';
import { doubleToString, floatToString } from '../../engine/java/numbers.js';
import { parseJson } from '../../engine/json/parse.js';
import { stringifyJson } from '../../engine/json/stringify.js';

describe("the engine's JSON", () => {
  it('keeps 64-bit integers, the spelling of doubles and keys such as __proto__', () => {
    const text = '{"big":9223372036854775807,"whole":1.0,"padded":2.50,"__proto__":{"constructor":1}}';
    expect(stringifyJson(parseJson(text))).to.equal(text);
  });

  it('passes comments and rejects duplicate keys', () => {
    expect(stringifyJson(parseJson('{ /* a */ "a": 1 // b\n}'))).to.equal('{"a":1}');
    expect(() => parseJson('{"a":1,\n"a":2}')).to.throw(/Duplicate field 'a'\s+at \[line: 2/);
  });

  it('reads back whatever JSON.stringify writes', () => {
    const roundTrips = fc.property(fc.json(), (text) => {
      expect(JSON.parse(stringifyJson(parseJson(text)))).to.deep.equal(JSON.parse(text));
    });
    fc.assert(roundTrips, { seed: 1 });
  });

  it('prints numbers as Java does', () => {
    expect([1, 0.001, 0.0001, 1e7, 1234.5].map(doubleToString)).to.deep.equal([
      '1.0',
      '0.001',
      '1.0E-4',
      '1.0E7',
      '1234.5',
    ]);
    expect([0.1, 1 / 3].map(floatToString)).to.deep.equal(['0.1', '0.33333334']);
  });
});
