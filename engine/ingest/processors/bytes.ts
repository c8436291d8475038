import { REFUSES_FRACTIONAL_BYTES } from '../../dialects/traits/ingest.js';
import { parseError } from '../../errors.js';
import type { Node } from '../../node/node.js';
import { parseByteSize } from '../../node/units.js';
import { javaError } from '../../scripting/values/java-error.js';
import { javaLong } from '../../scripting/values/value.js';
import { type ProcessorFactory, textProcessor } from '../processor.js';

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

export const bytesProcessor: ProcessorFactory = (config, { node }) =>
  textProcessor(config, node, (text) => bytesOf(text, node));
