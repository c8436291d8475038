import { bytesOf } from '../../scripting/processor-functions.js';
import { type ProcessorFactory, textProcessor } from '../processor.js';

export const bytesProcessor: ProcessorFactory = (config, { node }) =>
  textProcessor(config, node, (text) => bytesOf(text, node));
