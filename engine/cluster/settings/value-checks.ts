import { EngineError, asEngineError, illegalArgument } from '../../errors.js';
import { parseBoolean, parseDecimal } from '../../json/object-reader.js';
import { parseIpAddress } from '../../mapping/ip-address.js';
import { parseByteSize, parseDuration } from '../../node/units.js';

/** Throws the real error where a setting cannot have this value. A list arrives with commas between its items. */
export type ValueCheck = (value: string, key: string) => unknown;

export const anyText: ValueCheck = () => undefined;
export const flag: ValueCheck = parseBoolean;
export const duration: ValueCheck = parseDuration;

function numberCheck(parse: (text: string) => number | undefined, least: number, leastText: string): ValueCheck {
  return (value, key) => {
    const failure = `Failed to parse value [${value}] for setting [${key}]`;
    const number = parse(value);
    if (number === undefined) {
      throw illegalArgument(failure, new EngineError(400, 'number_format_exception', `For input string: "${value}"`));
    }
    if (number < least) throw illegalArgument(`${failure} must be >= ${leastText}`);
  };
}

export function integerFrom(least: number): ValueCheck {
  return numberCheck((text) => (/^[+-]?\d+$/.test(text) ? Number(text) : undefined), least, String(least));
}

export const nonNegativeDecimal = numberCheck(parseDecimal, 0, '0.0');

export function durationFrom(least: string): ValueCheck {
  return (value, key) => {
    if (parseDuration(value, key) >= parseDuration(least, key)) return;
    throw illegalArgument(`failed to parse value [${value}] for setting [${key}], must be >= [${least}]`);
  };
}

export const positiveDuration = durationFrom('0ms');

export const byteSize: ValueCheck = (value, key) => {
  try {
    parseByteSize(value, key);
  } catch (error) {
    throw illegalArgument(asEngineError(error).message, asEngineError(error));
  }
};

/** `85%` or `0.85` as 85, and `undefined` for anything else. */
export function percentageOf(value: string): number | undefined {
  const number = parseDecimal(value.replace(/%$/, ''));
  const percent = number === undefined || value.endsWith('%') ? number : number * 100;
  return percent !== undefined && percent >= 0 && percent <= 100 ? percent : undefined;
}

export const watermark: ValueCheck = (value, key) => percentageOf(value) ?? byteSize(value, key);

export const memorySize: ValueCheck = (value, key) =>
  (value.endsWith('%') ? percentageOf(value) : undefined) ?? byteSize(value, key);

export function oneOf(choices: string[], failure: (value: string, key: string) => string): ValueCheck {
  return (value, key) => {
    if (!choices.includes(value.toLowerCase())) throw illegalArgument(failure(value, key));
  };
}

export const compilationRate: ValueCheck = (value) => {
  if (value === 'use-context' || value === 'unlimited') return;
  const [, period] = /^\d+\/(.+)$/.exec(value) ?? [];
  if (period === undefined) {
    throw illegalArgument(`parameter must contain a positive integer and a timevalue, i.e. 10/1m, but was [${value}]`);
  }
  if (parseDuration(period, 'script.max_compilations_rate') <= 0) {
    throw illegalArgument(`time value [${period}] must be positive`);
  }
};

export const indexPatterns: ValueCheck = (value, key) => {
  const sign = value.split(',').find((pattern) => ['', '+', '-'].includes(pattern.trim()));
  if (sign === undefined) return;
  const problem =
    sign === ''
      ? 'must be either [true, false, or a comma separated list of index patterns]'
      : `must contain an index name after [${sign}]`;
  throw illegalArgument(`Can't parse [${value}] for setting [${key}] ${problem}`);
};

export const hostsWithPorts: ValueCheck = (value) => {
  const wrong = value.split(',').find((host) => host !== '' && !/.:\d+$/.test(host));
  if (wrong) throw illegalArgument(`remote hosts need to be configured as [host:port], found [${wrong}] instead`);
};

export const nodeFilter: ValueCheck = (value, key) => {
  if (!/\._(host_|publish_)?ip$/.test(key)) return;
  for (const address of value.split(',').map((item) => item.trim())) {
    try {
      if (address !== '' && !address.includes('*')) parseIpAddress(address);
    } catch (error) {
      asEngineError(error);
      throw illegalArgument(`invalid IP address [${address}] for [${key}]`);
    }
  }
};

export const concurrentSearchMode: ValueCheck = (value) => {
  if (!['all', 'none', 'auto'].includes(value)) throw illegalArgument('Setting value must be one of [all, none, auto]');
};
