import type { Expression, Expressions } from './expression.js';

const ZERO = 0x30;

/** The digit strings from `low` to `high`, which are equally long. */
function between(build: Expressions, low: string, high: string): Expression {
  if (low === '') return build.empty;
  const digits = (from: number, to: number): Expression => build.chars(from > to ? [] : [[ZERO + from, ZERO + to]]);
  const [first, last, rest] = [Number(low[0]), Number(high[0]), low.length - 1];
  if (/^0+$/.test(low) && /^9+$/.test(high)) return build.repeat(digits(0, 9), low.length, low.length);
  if (first === last) return build.sequence([digits(first, first), between(build, low.slice(1), high.slice(1))]);
  return build.either([
    build.sequence([digits(first, first), between(build, low.slice(1), '9'.repeat(rest))]),
    build.sequence([digits(first + 1, last - 1), build.repeat(digits(0, 9), rest, rest)]),
    build.sequence([digits(last, last), between(build, '0'.repeat(rest), high.slice(1))]),
  ]);
}

/** `<min-max>`. With a `width` the number is padded to it. Without one, any run of zeros may lead. */
export function decimalInterval(build: Expressions, min: number, max: number, width?: number): Expression {
  const lengths: Expression[] = [];
  for (let length = String(min).length; length <= String(max).length; length++) {
    const low = Math.max(min, length === 1 ? 0 : 10 ** (length - 1));
    const high = Math.min(max, 10 ** length - 1);
    const [fewest, most] = width === undefined ? [0, Infinity] : [width - length, width - length];
    const zeros = build.repeat(build.chars([[ZERO, ZERO]]), fewest, most);
    lengths.push(build.sequence([zeros, between(build, String(low), String(high))]));
  }
  return build.either(lengths);
}
