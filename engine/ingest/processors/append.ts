import { JavaList } from '../../scripting/values/list.js';
import type { ProcessorFactory } from '../processor.js';
import { textTemplate } from '../templates.js';
import { valueSource } from '../value-source.js';

export const appendProcessor: ProcessorFactory = (config) => {
  const field = textTemplate(config.string('field'), config);
  const ignoresEmpty = config.boolean('ignore_empty_values');
  const { valueOf } = valueSource(config, ignoresEmpty);
  const allowsDuplicates = config.boolean('allow_duplicates', true);
  return (document) => {
    const value = valueOf(document);
    const items = value instanceof JavaList ? value.toArray() : [value];
    const kept = items.filter((item) => !ignoresEmpty || (item !== null && item !== ''));
    if (kept.length > 0 || !ignoresEmpty) document.append(field(document), new JavaList(kept), allowsDuplicates);
  };
};
