import { stripHtml } from '../../analysis/char-filters/html-strip.js';
import { type ProcessorFactory, stringProcessor } from '../processor.js';

export const htmlStripProcessor: ProcessorFactory = (config) =>
  stringProcessor(config, (text) => (text.includes('<') && text.includes('>') ? stripHtml().apply(text).text : text));
