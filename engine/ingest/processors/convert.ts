import type { Dialect } from '../../dialects/dialect.js';
import { CONVERTS_TO_ADDRESSES, CONVERTS_TO_WIDE_NUMBERS } from '../../dialects/traits/ingest.js';
import { asEngineError, illegalArgument } from '../../errors.js';
import { parseIpAddress } from '../../mapping/ip-address.js';
import { decodeInteger, parseFloating, parseInteger } from '../../scripting/painless/library/numbers.js';
import { nonNull } from '../../scripting/values/java-error.js';
import { JavaList } from '../../scripting/values/list.js';
import { type Value, javaDouble, javaFloat } from '../../scripting/values/value.js';
import { type ProcessorFactory, fieldInput, mappingProcessor } from '../processor.js';

function integerOf(text: string, bits: number): bigint {
  return /^-?0x/.test(text) ? decodeInteger(text, bits) : parseInteger(text, bits);
}

function booleanOf(text: string): boolean {
  if (!/^(true|false)$/i.test(text))
    throw illegalArgument(`[${text}] is not a boolean value, cannot convert to boolean`);
  return text.toLowerCase() === 'true';
}

const CONVERSIONS = new Map<string, (text: string) => Value>([
  ['boolean', booleanOf],
  ['integer', (text) => Number(integerOf(text, 32))],
  ['long', (text) => integerOf(text, 64)],
  ['float', (text) => javaFloat(parseFloating(text))],
  ['double', (text) => javaDouble(parseFloating(text))],
  ['string', (text) => text],
]);

function addressOf(text: string): string {
  try {
    parseIpAddress(text);
  } catch (thrown) {
    asEngineError(thrown);
    throw illegalArgument(`[${text}] is not a valid ipv4/ipv6 address`);
  }
  return text;
}

function conversionTo(type: string, dialect: Dialect): ((text: string) => Value) | undefined {
  if (type === 'ip') return dialect.get(CONVERTS_TO_ADDRESSES) ? addressOf : undefined;
  return (type === 'long' || type === 'double') && !dialect.get(CONVERTS_TO_WIDE_NUMBERS)
    ? undefined
    : CONVERSIONS.get(type);
}

/** The first of the conversions that works. */
function automatically(value: Value): Value {
  if (typeof value !== 'string') return value;
  for (const convert of CONVERSIONS.values()) {
    try {
      return convert(value);
    } catch (thrown) {
      asEngineError(thrown);
    }
  }
  return value;
}

export const convertProcessor: ProcessorFactory = (config, { node }) => {
  const input = fieldInput(config, 'cannot be converted');
  const type = config.string('type').toLowerCase();
  const conversion = conversionTo(type, node.dialect);
  if (!conversion && type !== 'auto') throw config.error('type', `type [${type}] not supported, cannot convert field.`);

  function convert(value: Value): Value {
    if (!conversion) return automatically(value);
    const text = String(nonNull(value));
    try {
      return conversion(text);
    } catch (thrown) {
      const cause = asEngineError(thrown);
      throw type === 'boolean' || type === 'ip'
        ? cause
        : illegalArgument(`unable to convert [${text}] to ${type}`, cause);
    }
  }

  return mappingProcessor(config, input, (value) =>
    value instanceof JavaList ? new JavaList(value.items.map(convert)) : convert(value),
  );
};
