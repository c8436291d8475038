import { setCanCopy } from '../../dialects/traits/ingest.js';
import { unsupported } from '../../errors.js';
import type { ProcessorFactory } from '../processor.js';
import { textTemplate, valueTemplate } from '../templates.js';

export const setProcessor: ProcessorFactory = (config, { node }) => {
  const newer = ['copy_from', 'ignore_empty_value'].find((key) => config.has(key));
  if (newer && node.dialect.get(setCanCopy)) throw unsupported(`[${newer}] in the set processor`);
  const field = textTemplate(config.string('field'), config);
  const value = valueTemplate(config.required('value', config.raw('value')), config);
  const override = config.boolean('override', true);
  return (document) => {
    const path = field(document);
    if (override || !document.has(path) || document.get(path) === null) document.set(path, value(document));
  };
};
