import type { ProcessorFactory } from '../processor.js';
import { textTemplate } from '../templates.js';

export const removeProcessor: ProcessorFactory = (config) => {
  const fields = [config.required('field', config.raw('field'))]
    .flat()
    .map((field) => textTemplate(String(field), config));
  const ignoreMissing = config.boolean('ignore_missing');
  return (document) => {
    for (const field of fields) {
      const path = field(document);
      if (!ignoreMissing || document.has(path)) document.remove(path);
    }
  };
};
