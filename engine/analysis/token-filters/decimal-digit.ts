import { normalizingFilter } from '../token-stream.js';

const DIGIT = /\p{Nd}/u;

/** Unicode encodes each set of digits in a row, from zero up. */
function digitValue(digit: string): string {
  const point = digit.codePointAt(0) as number;
  let first = point;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return String((point - first) % 10);
}

export const DECIMAL_DIGIT_FILTER = normalizingFilter((term) => term.replace(/(?![0-9])\p{Nd}/gu, digitValue));
