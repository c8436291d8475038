import { urlDecode } from '../../java/url-decoder.js';
import { type ProcessorFactory, textProcessor } from '../processor.js';

export const urlDecodeProcessor: ProcessorFactory = (config, { node }) => textProcessor(config, node, urlDecode);
