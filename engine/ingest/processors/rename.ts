import { illegalArgument } from '../../errors.js';
import type { ProcessorFactory } from '../processor.js';
import { textTemplate } from '../templates.js';

export const renameProcessor: ProcessorFactory = (config) => {
  const [field, targetField] = ['field', 'target_field'].map((key) => textTemplate(config.string(key), config));
  const ignoreMissing = config.boolean('ignore_missing');
  return (document) => {
    const [from, to] = [field(document), targetField(document)];
    if (!document.has(from)) {
      if (ignoreMissing) return;
      throw illegalArgument(`field [${from}] doesn't exist`);
    }
    if (document.has(to)) throw illegalArgument(`field [${to}] already exists`);
    const value = document.get(from);
    // It goes first, so that `a` can become `a.b`.
    document.remove(from);
    try {
      document.set(to, value);
    } catch (thrown) {
      document.set(from, value);
      throw thrown;
    }
  };
};
