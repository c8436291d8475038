import { EngineError, illegalArgument } from '../errors.js';

/** `java.text.DecimalFormat` in the root locale. */
export interface DecimalFormat {
  format(value: number | bigint): string;
  parse(text: string): number;
}

interface Affixes {
  prefix: string;
  suffix: string;
}

/** The look-ahead makes it take all that it can, so that a malformed pattern is refused without backtracking. */
const AFFIX = "((?:'[^']*'|[^#0,.;'])*)(?![^#0,.;])";
const SUBPATTERN = `${AFFIX}([#0,]*)(?:(\\.)([#0]*))?(?:E(0+))?${AFFIX}`;
const PATTERN = new RegExp(`^${SUBPATTERN}(?:;${SUBPATTERN})?$`);

function unquote(affix: string): string {
  return affix.replace(/'([^']*)'/g, (_, quoted: string) => quoted || "'");
}

function count(text: string, characters: RegExp): number {
  return text.match(characters)?.length ?? 0;
}

/** The digits before and after the point, rounded half to even on the exact binary value. */
function roundedDigits(magnitude: number, places: number): [string, string] {
  if (magnitude >= 1e21) {
    const [digits, exponent] = magnitude.toExponential().split('e');
    return [digits.replace('.', '').padEnd(Number(exponent) + 1, '0'), ''];
  }
  const [shortWhole, shortFraction = ''] = String(magnitude).split('.');
  if (magnitude >= 1e-6 && shortFraction.length <= places) return [shortWhole, shortFraction];
  const [whole, fraction] = magnitude.toFixed(100).split('.');
  const kept = fraction.slice(0, places);
  const tiesDown = /^50*$/.test(fraction.slice(places)) && Number((whole + kept).at(-1)) % 2 === 0;
  if (tiesDown) return [whole, kept];
  const [roundedWhole, roundedFraction = ''] = magnitude.toFixed(Math.min(places, 100)).split('.');
  return [roundedWhole, roundedFraction];
}

export function decimalFormat(pattern: string): DecimalFormat {
  const match = PATTERN.exec(pattern);
  if (!match || /0.*#/.test(match[2]) || /#0/.test(match[4] ?? '') || match[2].endsWith(',')) {
    throw illegalArgument(`Malformed pattern "${pattern}"`);
  }
  const [, prefix, integer, point, decimals = '', exponent, suffix] = match;
  const positive: Affixes = { prefix: unquote(prefix), suffix: unquote(suffix) };
  const negative: Affixes = match[8]
    ? { prefix: unquote(match[7]), suffix: unquote(match[12]) }
    : { ...positive, prefix: `-${positive.prefix}` };
  const symbols = (prefix + suffix).replace(/'[^']*'/g, '');
  const multiplier = symbols.includes('%') ? 100 : symbols.includes('\u2030') ? 1000 : 1;
  const groupSize = integer.includes(',') ? integer.length - integer.lastIndexOf(',') - 1 : 0;
  const hasNoZero = !(integer + decimals).includes('0') && point !== undefined;
  // With a point and no zero, the digit next to the point counts as one.
  const minInteger = hasNoZero && integer !== '' ? 1 : count(integer, /0/g);
  const minFraction = hasNoZero && integer === '' ? 1 : count(decimals, /0/g);
  const maxFraction = pattern === '' ? 100 : decimals.length;

  function plain(magnitude: number | bigint, places = maxFraction): string {
    const [whole, fraction] =
      typeof magnitude === 'bigint' ? [String(magnitude), ''] : roundedDigits(magnitude, places);
    const after = fraction.replace(/0+$/, '').padEnd(minFraction, '0');
    const before = whole.replace(/^0+/, '').padStart(after === '' ? Math.max(1, minInteger) : minInteger, '0');
    const grouped = groupSize > 0 ? before.replace(new RegExp(`\\B(?=(\\d{${groupSize}})+$)`, 'g'), ',') : before;
    return after !== '' || (point && decimals === '') ? `${grouped}.${after}` : grouped;
  }

  function scientific(magnitude: number): string {
    const maxInteger = count(integer, /[#0]/g);
    const significant = Math.min(100, Math.max(1, maxInteger + maxFraction));
    const [digits, power] = magnitude
      .toExponential(significant - 1)
      .split('e')
      .map(Number);
    const isEngineering = maxInteger > 1 && maxInteger > minInteger;
    const usual = isEngineering ? Math.floor(power / maxInteger) * maxInteger : power - minInteger + 1;
    const shown = magnitude === 0 ? 0 : usual;
    const mantissa = plain(Number(`${digits}e${power - shown}`), significant);
    return `${mantissa}E${shown < 0 ? '-' : ''}${String(Math.abs(shown)).padStart(exponent.length, '0')}`;
  }

  return {
    format(value) {
      if (Number.isNaN(value)) return 'NaN';
      const affixes = value < 0 || Object.is(value, -0) ? negative : positive;
      const scaled = typeof value === 'bigint' ? value * BigInt(multiplier) : value * multiplier;
      const magnitude = typeof scaled === 'bigint' ? (scaled < 0n ? -scaled : scaled) : Math.abs(scaled);
      const digits = magnitude === Infinity ? '\u221e' : exponent ? scientific(Number(magnitude)) : plain(magnitude);
      return affixes.prefix + digits + affixes.suffix;
    },
    parse(text) {
      for (const [sign, affixes] of [
        [-1, negative],
        [1, positive],
      ] as const) {
        if (!text.startsWith(affixes.prefix)) continue;
        const rest = text.slice(affixes.prefix.length);
        const digits = /^(?:\d[\d,]*(?:\.\d*)?|\.\d+)(?:E-?\d+)?/.exec(rest)?.[0];
        if (digits && rest.startsWith(affixes.suffix, digits.length)) {
          return (sign * Number(digits.replaceAll(',', ''))) / multiplier;
        }
      }
      throw new EngineError(
        500,
        'runtime_exception',
        `Cannot parse the value [${text}] using the pattern [${pattern}]`,
      );
    },
  };
}
