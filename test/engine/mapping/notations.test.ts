import { expect } from 'chai';
import fc from 'fast-check';
import { decimalFormat } from '../../../engine/java/decimal-format.js';
import { formatIpAddress, parseCidr, parseIpAddress } from '../../../engine/mapping/ip-address.js';

describe('decimal patterns', () => {
  const cases: [string, number, string][] = [
    ['0.00', 3.14159, '3.14'],
    ['0.0', 0.25, '0.2'],
    ['0.0', 0.35, '0.3'],
    ['0', 3.5, '4'],
    ['#.##', 0.5, '0.5'],
    ['#.00', 0.5, '.50'],
    ['#,##0.0', -1234567.89, '-1,234,567.9'],
    ['000', 7, '007'],
    ['0.0%', 0.256, '25.6%'],
    ["$0.00;'('0')'", -2, '(2.00)'],
    ['0.00E0', 12345, '1.23E4'],
  ];
  for (const [pattern, value, expected] of cases) {
    it(`[${pattern}] prints ${value} as ${expected}`, () =>
      expect(decimalFormat(pattern).format(value)).to.equal(expected));
  }

  it('read their own notation', () => {
    expect(decimalFormat('$#,##0.00').parse('-$1,200.50')).to.equal(-1200.5);
  });
});

describe('IP addresses', () => {
  it('print in the short form', () => {
    const printed = [
      '2001:DB8:0:0:1:0:0:1',
      '::ffff:192.0.2.1',
      '0:0:0:0:0:0:0:0',
      '1:0:0:0:0:0:0:0',
      '1:0:2:3:4:5:6:7',
    ];
    expect(printed.map((text) => formatIpAddress(parseIpAddress(text)))).to.eql([
      '2001:db8::1:0:0:1',
      '192.0.2.1',
      '::',
      '1::',
      '1:0:2:3:4:5:6:7',
    ]);
  });

  it('read back what they print', () => {
    const roundTrips = fc.property(fc.oneof(fc.ipV4(), fc.ipV6()), (text) => {
      const address = parseIpAddress(text);
      return parseIpAddress(formatIpAddress(address)) === address;
    });
    fc.assert(roundTrips, { seed: 7, numRuns: 300 });
  });

  it('span a block', () => {
    const { from, to } = parseCidr('192.0.2.77/26');
    expect([from, to].map(formatIpAddress)).to.eql(['192.0.2.64', '192.0.2.127']);
  });
});

describe('a long malformed decimal pattern', () => {
  it('is refused at once', () => {
    const affix = 'a'.repeat(3000);
    expect(() => decimalFormat(`${affix};${affix};`)).to.throw('Malformed pattern');
  });
});
