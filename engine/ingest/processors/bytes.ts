import { parseByteSize } from '../../node/units.js';
import { javaLong } from '../../scripting/values/value.js';
import { type ProcessorFactory, stringProcessor } from '../processor.js';

export function bytesOf(text: string): bigint {
  return javaLong(parseByteSize(text, 'Ingest Field'));
}

export const bytesProcessor: ProcessorFactory = (config) => stringProcessor(config, bytesOf);
