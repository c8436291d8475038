import { addJsonToRoot, parseJsonValue } from '../../scripting/processor-functions.js';
import type { ProcessorFactory } from '../processor.js';

export const jsonProcessor: ProcessorFactory = (config) => {
  const field = config.string('field');
  const target = config.optionalString('target_field');
  const addToRoot = config.boolean('add_to_root');
  if (addToRoot && target !== undefined)
    throw config.error('target_field', 'Cannot set a target field while also setting `add_to_root` to true');
  return (document) =>
    addToRoot
      ? addJsonToRoot(document.fields, field)
      : document.set(target ?? field, parseJsonValue(document.get(field)));
};
