import { numberOf } from '../../../scripting/script.js';
import { javaError } from '../../../scripting/values/java-error.js';
import { type ProcessorFactory, type ResponseProcessor, numberOption, originalSizeVariable } from '../processor.js';

export const truncateHits: ProcessorFactory<ResponseProcessor> = (config) => {
  const given = numberOption(config, 'target_size', 'an int');
  if (given !== undefined && given < 0) throw config.error('target_size', 'Value must be >= 0');
  const variable = originalSizeVariable(config);
  return (hits, { variables }) => {
    const size = given ?? numberOf(variables.get(variable));
    if (size !== undefined) return hits.length > size ? hits.slice(0, size) : hits;
    throw javaError('IllegalStateException', `Must specify target_size unless an earlier processor set ${variable}`);
  };
};
