import { OLD_DELIMITED_PAYLOAD_NAME } from '../../dialects/traits/analysis.js';
import { EngineError, illegalArgument } from '../../errors.js';
import { parseDecimal } from '../../json/object-reader.js';
import type { Settings } from '../../node/settings.js';
import type { Token } from '../analyzer.js';
import { MAX_INT } from '../component-settings.js';
import type { ComponentContext, TokenFilter } from '../components.js';
import { failingFilter } from '../token-stream.js';

function notANumber(reason: string): EngineError {
  return new EngineError(400, 'number_format_exception', reason);
}

function parseInteger(text: string): number {
  if (text === '') throw notANumber('chars length is 0');
  if (!/^-?\d+$/.test(text) || Math.abs(Number(text)) > MAX_INT) throw notANumber('Unable to parse');
  return Number(text);
}

function fourBytes(write: (bytes: Buffer) => void): Uint8Array {
  const bytes = Buffer.alloc(4);
  write(bytes);
  return bytes;
}

function encodeFloat(text: string): Uint8Array {
  const value = parseDecimal(text.replace(/(?<=[\d.])[fFdD]$/, ''));
  if (value === undefined) throw notANumber(text.trim() === '' ? 'empty String' : `For input string: "${text}"`);
  return fourBytes((bytes) => bytes.writeFloatBE(value));
}

const ENCODERS = new Map<string, (text: string) => Uint8Array>([
  ['float', encodeFloat],
  ['int', (text) => fourBytes((bytes) => bytes.writeInt32BE(parseInteger(text)))],
  ['identity', (text) => Buffer.from(text)],
]);

/** Cuts each term at the first delimiter, and hands over what followed it. */
function splitting(settings: Settings, take: (token: Token, suffix: string | undefined) => void): TokenFilter {
  const delimiter = (settings.string('delimiter') ?? '|').charAt(0);
  return {
    apply(stream) {
      for (const token of stream.tokens) {
        const at = token.term.indexOf(delimiter);
        take(token, at < 0 ? undefined : token.term.slice(at + 1));
        if (at >= 0) token.term = token.term.slice(0, at);
      }
      return stream;
    },
  };
}

export function delimitedPayloadFilter({ settings }: ComponentContext): TokenFilter {
  const encode = ENCODERS.get(settings.string('encoding') ?? 'float') ?? encodeFloat;
  const filter = splitting(settings, (token, suffix) => {
    token.payload = suffix === undefined ? undefined : encode(suffix);
  });
  return { ...filter, attributes: ['payload'] };
}

export function oldDelimitedPayloadFilter(context: ComponentContext): TokenFilter {
  const rule = context.node.dialect.get(OLD_DELIMITED_PAYLOAD_NAME);
  if (rule === 'removed') {
    const error = illegalArgument(
      '[delimited_payload_filter] is not supported for new indices, use [delimited_payload] instead',
    );
    if (context.preconfigured) return failingFilter(() => error);
    throw error;
  }
  if (rule === 'deprecated')
    context.node.deprecate('Deprecated [delimited_payload_filter] used, replaced by [delimited_payload]');
  return delimitedPayloadFilter(context);
}

export function delimitedTermFrequencyFilter({ settings }: ComponentContext): TokenFilter {
  const delimiter = settings.string('delimiter') ?? '|';
  if (delimiter.length !== 1)
    throw illegalArgument(`Setting [delimiter] must be a single, non-null character. [${delimiter}] was provided.`);
  return splitting(settings, (token, suffix) => {
    if (suffix === undefined) return;
    token.termFrequency = parseInteger(suffix);
    if (token.termFrequency < 1)
      throw illegalArgument(`Term frequency must be 1 or greater; got ${token.termFrequency}`);
  });
}

export const TYPE_AS_PAYLOAD_FILTER: TokenFilter = {
  attributes: ['payload'],
  apply(stream) {
    for (const token of stream.tokens) token.payload = Buffer.from(token.type);
    return stream;
  },
};
