import { asEngineError } from '../../errors.js';
import { type JavaPattern, compileJavaPattern } from '../../regex/java/pattern.js';
import { type ProcessorFactory, textProcessor } from '../processor.js';

export const gsubProcessor: ProcessorFactory = (config, { node }) => {
  const source = config.string('pattern');
  const replacement = config.string('replacement');
  let pattern: JavaPattern;
  try {
    pattern = compileJavaPattern(source);
  } catch (thrown) {
    throw config.error('pattern', `Invalid regex pattern. ${asEngineError(thrown).reason}`);
  }
  return textProcessor(config, node, (text) => pattern.replaceAll(text, replacement));
};
