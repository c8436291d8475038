import { javaError } from '../../scripting/values/java-error.js';
import type { ProcessorFactory } from '../processor.js';
import { textTemplate } from '../templates.js';

export const failProcessor: ProcessorFactory = (config) => {
  const message = textTemplate(config.string('message'), config);
  return (document) => {
    throw javaError('FailProcessorException', message(document));
  };
};
