import { illegalArgument } from '../../../errors.js';
import { compileJavaPattern } from '../../../regex/java/pattern.js';
import { type ProcessorFactory, type ResponseProcessor, fetchedValues, partWith } from '../processor.js';

export const split: ProcessorFactory<ResponseProcessor> = (config) => {
  const [field, separator] = [config.string('field'), config.string('separator')];
  const limit = config.boolean('preserve_trailing') ? -1 : 0;
  const target = config.string('target_field', field);
  const partsOf = (text: string): string[] => compileJavaPattern(separator).split(text, limit);
  return (hits) => {
    for (const hit of hits) {
      const [fields, source] = [partWith(hit, 'fields', field), partWith(hit, '_source', field)];
      if (fields) {
        const [first] = fetchedValues(hit, field) ?? [];
        if (typeof first !== 'string') throw illegalArgument(`field [${field}] is not a string, cannot split`);
        fields[target] = partsOf(first);
      }
      const text = source?.[field];
      if (source && typeof text === 'string') source[target] = partsOf(text);
    }
    return hits;
  };
};
