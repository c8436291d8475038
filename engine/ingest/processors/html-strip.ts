import { stripHtml } from '../../analysis/char-filters/html-strip.js';
import { type ProcessorFactory, textProcessor } from '../processor.js';

export const htmlStripProcessor: ProcessorFactory = (config, { node }) =>
  textProcessor(config, node, (text) =>
    text.includes('<') && text.includes('>') ? stripHtml().apply(text).text : text,
  );
