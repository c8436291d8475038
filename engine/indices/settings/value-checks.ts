import { EngineError, asEngineError, illegalArgument, unsupported } from '../../errors.js';
import { parseBoolean, parseDecimal } from '../../json/object-reader.js';
import { parseByteSize, parseDuration } from '../../node/units.js';

/** Throws the real error for a value that a setting does not take. */
export type ValueCheck = (value: string, key: string) => void;

const MAX_INT = 2 ** 31 - 1;

function failedToParse(value: string, key: string, rule?: string): EngineError {
  const cause = new EngineError(400, 'number_format_exception', `For input string: "${value}"`);
  const reason = `Failed to parse value [${value}] for setting [${key}]`;
  return rule ? illegalArgument(`${reason} must be ${rule}`) : illegalArgument(reason, cause);
}

export const anyText: ValueCheck = () => {};
export const flag: ValueCheck = (value) => void parseBoolean(value);
export const byteSize: ValueCheck = (value, key) => {
  try {
    parseByteSize(value, key);
  } catch (thrown) {
    const cause = asEngineError(thrown);
    throw illegalArgument(cause.message, cause);
  }
};

function wholeNumber(limit: number, min: number, max: number): ValueCheck {
  return (value, key) => {
    if (!/^[+-]?\d+$/.test(value) || Math.abs(Number(value)) > limit) throw failedToParse(value, key);
    if (Number(value) < min) throw failedToParse(value, key, `>= ${min}`);
    if (Number(value) > max) throw failedToParse(value, key, `<= ${max}`);
  };
}

export function int(min: number, max = MAX_INT): ValueCheck {
  return wholeNumber(MAX_INT, min, max);
}

export function long(min: number): ValueCheck {
  return wholeNumber(2 ** 63, min, Infinity);
}

export function decimal(min: number, max = Infinity): ValueCheck {
  return (value, key) => {
    const parsed = parseDecimal(value);
    if (parsed === undefined) throw failedToParse(value, key);
    if (parsed < min) throw failedToParse(value, key, `>= ${min.toFixed(1)}`);
    if (parsed > max) throw failedToParse(value, key, `<= ${max.toFixed(1)}`);
  };
}

export function duration(min = '-1'): ValueCheck {
  return (value, key) => {
    if (parseDuration(value, key) >= parseDuration(min, key)) return;
    throw illegalArgument(`failed to parse value [${value}] for setting [${key}], must be >= [${min}]`);
  };
}

export function oneOf(allowed: readonly string[], complaint: (value: string) => string): ValueCheck {
  return (value) => {
    if (!allowed.includes(value)) throw illegalArgument(complaint(value));
  };
}

export function oneOfAnyCase(allowed: readonly string[], complaint: (upperCased: string) => string): ValueCheck {
  return (value) => {
    if (!allowed.includes(value.toLowerCase())) throw illegalArgument(complaint(value.toUpperCase()));
  };
}

/** `false`, or a range such as `0-5` or `1-all`. */
export const replicaRange: ValueCheck = (value, key) => {
  if (value === 'false') return;
  const match = /^(\d+)-(\d+|all)$/.exec(value);
  if (!match) throw illegalArgument(`failed to parse [${key}] from value: [${value}] at index ${value.indexOf('-')}`);
  if (Number(match[1]) > Number(match[2])) {
    throw illegalArgument(`[${key}] minReplicas must be =< maxReplicas but wasn't ${match[1]} > ${match[2]}`);
  }
};

/** For a setting whose other values would change answers in ways that the engine lacks. */
export function onlySupported(supported: string): ValueCheck {
  return (value, key) => {
    if (value !== supported) throw unsupported(`this value of the index setting [${key}]`);
  };
}
