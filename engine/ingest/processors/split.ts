import { splitKeepsTrailing } from '../../dialects/traits/ingest.js';
import { compileJavaPattern } from '../../regex/java/pattern.js';
import { JavaList } from '../../scripting/values/list.js';
import { type ProcessorFactory, stringProcessor } from '../processor.js';

export const splitProcessor: ProcessorFactory = (config, { node }) => {
  const separator = config.string('separator');
  const limit = node.dialect.get(splitKeepsTrailing) && config.boolean('preserve_trailing') ? -1 : 0;
  return stringProcessor(
    config,
    (text) => new JavaList(compileJavaPattern(separator).split(text, limit)),
    'cannot split.',
  );
};
