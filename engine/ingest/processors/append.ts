import type { ProcessorFactory } from '../processor.js';
import { textTemplate, valueTemplate } from '../templates.js';

export const appendProcessor: ProcessorFactory = (config) => {
  const field = textTemplate(config.string('field'), config);
  const value = valueTemplate(config.required('value', config.raw('value')), config);
  const allowsDuplicates = config.boolean('allow_duplicates', true);
  return (document) => document.append(field(document), value(document), allowsDuplicates);
};
