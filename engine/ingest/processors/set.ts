import { SET_CAN_COPY } from '../../dialects/traits/ingest.js';
import { unsupported } from '../../errors.js';
import type { ProcessorFactory } from '../processor.js';
import { textTemplate, valueTemplate } from '../templates.js';

export const setProcessor: ProcessorFactory = (config, { node }) => {
  const newer = ['copy_from', 'media_type'].find((key) => config.has(key));
  if (newer && node.dialect.get(SET_CAN_COPY)) throw unsupported(`[${newer}] in the set processor`);
  const field = textTemplate(config.string('field'), config);
  const given = config.required('value', config.raw('value'));
  const valueOf = valueTemplate(given, config);
  const ignoresEmpty = config.boolean('ignore_empty_value') && typeof given === 'string' && given.includes('{{');
  const override = config.boolean('override', true);
  return (document) => {
    const path = field(document);
    if (!override && document.has(path) && document.get(path) !== null) return;
    const value = valueOf(document);
    if (!(ignoresEmpty && value === '')) document.set(path, value);
  };
};
