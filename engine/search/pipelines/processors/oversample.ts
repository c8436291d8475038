import { DEFAULT_PAGE_SIZE, pageOf } from '../../phases/limits.js';
import { type ProcessorFactory, type RequestProcessor, numberOption, originalSizeVariable } from '../processor.js';

export const oversample: ProcessorFactory<RequestProcessor> = (config) => {
  const factor = config.required('sample_factor', numberOption(config, 'sample_factor', 'a double'));
  if (factor < 1) throw config.error('sample_factor', 'Value must be >= 1.0');
  const variable = originalSizeVariable(config);
  return ({ source, variables }) => {
    const { size } = pageOf(source, DEFAULT_PAGE_SIZE);
    variables.put(variable, size);
    return { ...source, size: Math.ceil(size * factor) };
  };
};
