import type { Node } from '../../node/node.js';
import { parseByteSize } from '../../node/units.js';
import { javaLong } from '../../scripting/values/value.js';
import { type ProcessorFactory, stringProcessor } from '../processor.js';

export function bytesOf(text: string, node: Node): bigint {
  const bytes = parseByteSize(text, 'Ingest Field');
  if (text.includes('.'))
    node.deprecate(
      `Fractional bytes values are deprecated. Use non-fractional bytes values instead: [${text}] found for setting [Ingest Field]`,
    );
  return javaLong(bytes);
}

export const bytesProcessor: ProcessorFactory = (config, { node }) =>
  stringProcessor(config, (text) => bytesOf(text, node));
