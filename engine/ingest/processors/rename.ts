import { TEMPLATES_RENAMED_FIELDS } from '../../dialects/traits/ingest.js';
import { illegalArgument } from '../../errors.js';
import type { ProcessorFactory } from '../processor.js';
import { fieldTemplate } from '../templates.js';

export const renameProcessor: ProcessorFactory = (config, { node }) => {
  const [field, targetField] = ['field', 'target_field'].map((key) =>
    fieldTemplate(config.string(key), config, node.dialect.get(TEMPLATES_RENAMED_FIELDS)),
  );
  const ignoreMissing = config.boolean('ignore_missing');
  const overrides = config.boolean('override_target') || config.boolean('override');
  return (document) => {
    const [from, to] = [field(document), targetField(document)];
    if (!document.has(from)) {
      if (ignoreMissing) return;
      throw illegalArgument(`field [${from}] doesn't exist`);
    }
    if (document.has(to) && !overrides) throw illegalArgument(`field [${to}] already exists`);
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
