import { unsupported } from '../../../errors.js';
import { allocate } from '../../values/execution.js';
import { javaError } from '../../values/java-error.js';
import { Boxed, type Value, classNameOf, toText } from '../../values/value.js';
import { numericTypeOf } from '../runtime/primitives.js';

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d*)(?:\.(\d+))?(.?)/gs;

/** Java rounds the shortest decimal of a number half up, not its exact binary value. */
function fixedDigits(magnitude: number, precision: number, shift = 0): string {
  const [mantissa, exponent] = magnitude.toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const scale = Number(exponent) - shift - digits.length + 1 + precision;
  const unit = 10n ** BigInt(Math.abs(scale));
  const scaled = scale >= 0 ? BigInt(digits) * unit : (BigInt(digits) + unit / 2n) / unit;
  const text = String(scaled).padStart(precision + 1, '0');
  return precision === 0 ? text : `${text.slice(0, -precision)}.${text.slice(-precision)}`;
}

function scientificDigits(magnitude: number, precision: number): string {
  let exponent = Number(magnitude.toExponential().split('e')[1]);
  if (fixedDigits(magnitude, precision, exponent).startsWith('10')) exponent++;
  return `${fixedDigits(magnitude, precision, exponent)}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

function signed(digits: string, isNegative: boolean, flags: string, width: number): string {
  const grouped = flags.includes(',')
    ? digits.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','))
    : digits;
  const [before, after] = !isNegative
    ? [/[+ ]/.exec(flags)?.[0] ?? '', '']
    : flags.includes('(')
      ? ['(', ')']
      : ['-', ''];
  return before + (flags.includes('0') ? grouped.padStart(width - before.length - after.length, '0') : grouped) + after;
}

function convert(conversion: string, value: Value, flags: string, width: number, precision?: number): string {
  if (conversion === 'b') return String(value !== null && value !== false);
  if (conversion === 's' || value === null) return toText(value).slice(0, precision);
  const type = numericTypeOf(value);
  const isFloating = type === 'double' || type === 'float';
  const number = value instanceof Boxed ? value.value : (value as number | bigint);
  if (conversion === 'c' && type === 'char') return toText(value);
  if ('dxo'.includes(conversion) && type && !isFloating && type !== 'char') {
    if (conversion === 'd') return signed(String(number).replace('-', ''), number < 0, flags, width);
    const bits = { byte: 8, short: 16, int: 32, long: 64 }[type];
    return signed(BigInt.asUintN(bits, BigInt(number)).toString(conversion === 'x' ? 16 : 8), false, flags, width);
  }
  if ('fe'.includes(conversion) && isFloating && typeof number === 'number') {
    if (!Number.isFinite(number)) return String(number);
    const digits = (conversion === 'f' ? fixedDigits : scientificDigits)(Math.abs(number), precision ?? 6);
    return signed(digits, number < 0 || Object.is(number, -0), flags, width);
  }
  if (conversion === 'c' && type === 'int') throw unsupported('[%c] of a code point in String.format');
  throw javaError('IllegalFormatConversionException', `${conversion} != java.lang.${classNameOf(value)}`);
}

/** `String.format`. */
export function formatString(format: string, args: readonly Value[], locale = ''): string {
  if (!/^(en(_.*)?)?$/.test(locale)) throw unsupported(`String.format in the locale [${locale}]`);
  let next = 0;
  return format.replace(
    SPECIFIER,
    (all, index: string | undefined, flags: string, width: string, precision: string | undefined, letter: string) => {
      if (letter === '%' || letter === 'n') return letter === 'n' ? '\n' : '%';
      if (!/[bscdxofeghatBSCXEGHAT]/.test(letter))
        throw javaError('UnknownFormatConversionException', `Conversion = '${letter || '%'}'`);
      if (/[ghat]/i.test(letter) || /[#<]/.test(flags) || Number(precision) > 1000)
        throw unsupported(`[${all}] in String.format`);
      const value = args[index === undefined ? next++ : Number(index) - 1] as Value | undefined;
      if (value === undefined) throw javaError('MissingFormatArgumentException', `Format specifier '${all}'`);
      allocate(Number(width));
      const text = convert(
        letter.toLowerCase(),
        value,
        flags,
        Number(width),
        precision === undefined ? undefined : Number(precision),
      );
      allocate(text.length);
      const cased = letter === letter.toLowerCase() ? text : text.toUpperCase();
      return flags.includes('-') ? cased.padEnd(Number(width)) : cased.padStart(Number(width));
    },
  );
}
