import { compileJavaPattern } from '../../regex/java/pattern.js';
import { JavaList } from '../../scripting/values/list.js';
import { type ProcessorFactory, fieldInput, mappingProcessor, requireString } from '../processor.js';

export const splitProcessor: ProcessorFactory = (config) => {
  const input = fieldInput(config, 'cannot split.');
  const separator = config.string('separator');
  const limit = config.boolean('preserve_trailing') ? -1 : 0;
  return mappingProcessor(
    config,
    input,
    (value) => new JavaList(compileJavaPattern(separator).split(requireString(value, input.field), limit)),
  );
};
