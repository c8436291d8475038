import { nonNull } from '../../scripting/values/java-error.js';
import { type ProcessorFactory, fieldInput, mappingProcessor, requireList } from '../processor.js';

export const joinProcessor: ProcessorFactory = (config) => {
  const input = fieldInput(config, 'cannot join.', false);
  const separator = config.string('separator');
  return mappingProcessor(config, input, (value) =>
    requireList(value, input.field).items.map(nonNull).map(String).join(separator),
  );
};
