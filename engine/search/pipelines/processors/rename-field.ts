import { illegalArgument } from '../../../errors.js';
import { type ProcessorFactory, type ResponseProcessor, partWith } from '../processor.js';

export const renameField: ProcessorFactory<ResponseProcessor> = (config) => {
  const [field, target] = [config.string('field'), config.string('target_field')];
  const ignoresMissing = config.boolean('ignore_missing');
  return (hits) => {
    // Once any hit has had the field, the server misses it in no later one.
    let isFound = ignoresMissing;
    for (const hit of hits) {
      for (const part of [partWith(hit, 'fields', field), partWith(hit, '_source', field)]) {
        if (!part) continue;
        const value = part[field];
        part[field] = undefined;
        part[target] = value;
        isFound = true;
      }
      if (!isFound) throw illegalArgument(`Document with id ${String(hit._id)} is missing field ${field}`);
    }
    return hits;
  };
};
