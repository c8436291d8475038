import type { ProcessorFactory } from '../processor.js';
import { textTemplate } from '../templates.js';
import { valueSource } from '../value-source.js';

export const setProcessor: ProcessorFactory = (config) => {
  const field = textTemplate(config.string('field'), config);
  const ignoresEmpty = config.boolean('ignore_empty_value');
  const { valueOf, isComputed } = valueSource(config, ignoresEmpty);
  const override = config.boolean('override', true);
  return (document) => {
    const path = field(document);
    if (!override && document.has(path) && document.get(path) !== null) return;
    const value = valueOf(document);
    if (!(ignoresEmpty && isComputed && (value === '' || value === null))) document.set(path, value);
  };
};
