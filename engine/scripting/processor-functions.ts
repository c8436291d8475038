import { REFUSES_FRACTIONAL_BYTES } from '../dialects/traits/ingest.js';
import { asEngineError, illegalArgument, parseError } from '../errors.js';
import { parseJson } from '../json/parse.js';
import type { Node } from '../node/node.js';
import { parseByteSize } from '../node/units.js';
import { fromJson } from './values/conversions.js';
import { javaError } from './values/java-error.js';
import { JavaMap } from './values/map.js';
import { type Value, javaLong, toText } from './values/value.js';

export function bytesOf(text: string, node: Node): bigint {
  const bytes = parseByteSize(text, 'Ingest Field');
  if (text.includes('.') && node.dialect.get(REFUSES_FRACTIONAL_BYTES))
    throw parseError(
      `Failed to parse bytes value [${text}]. Fractional bytes values have been deprecated since Legacy 6.2. Use non-fractional bytes values instead: found for setting [Ingest Field]`,
      javaError('NumberFormatException', `For input string: "${parseFloat(text)}"`),
    );
  if (text.includes('.'))
    node.deprecate(
      `Fractional bytes values are deprecated. Use non-fractional bytes values instead: [${text}] found for setting [Ingest Field]`,
    );
  return javaLong(bytes);
}

export function parseJsonValue(value: Value): Value {
  const text = toText(value);
  try {
    return text.trim() === '' ? null : fromJson(parseJson(text, { allowTrailing: true }));
  } catch (thrown) {
    const cause = asEngineError(thrown);
    throw illegalArgument(`com.fasterxml.jackson.core.JsonParseException: ${cause.reason}`, cause);
  }
}

export function addJsonToRoot(root: JavaMap, field: string): void {
  const parsed = parseJsonValue(root.get(field));
  if (!(parsed instanceof JavaMap)) throw illegalArgument('cannot add non-map fields to root of document');
  root.putAll(parsed.pairs());
}
