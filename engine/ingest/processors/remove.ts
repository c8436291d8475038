import { REMOVE_CHECKS_FIELDS } from '../../dialects/traits/ingest.js';
import { illegalArgument } from '../../errors.js';
import type { IngestDocument } from '../document.js';
import type { ProcessorFactory } from '../processor.js';
import { textTemplate } from '../templates.js';

function checkRemovable(document: IngestDocument, path: string): void {
  if (!document.has(path)) throw illegalArgument(`field [${path}] doesn't exist`);
  if (['_index', '_version', '_version_type'].includes(path))
    throw illegalArgument(`cannot remove metadata field [${path}]`);
}

export const removeProcessor: ProcessorFactory = (config, { node }) => {
  const checksFields = node.dialect.get(REMOVE_CHECKS_FIELDS);
  const [removed, kept] = ['field', 'exclude_field'].map((key) =>
    config.optionalNames(key)?.map((name) => textTemplate(name, config)),
  );
  if (checksFields && !removed === !kept) throw config.error('field', 'either field or exclude_field must be set');
  const ignoreMissing = config.boolean('ignore_missing');
  if (kept) {
    return (document) => {
      const names = kept.map((name) => name(document));
      for (const key of document.sourceKeys()) if (!names.includes(key)) document.fields.remove(key);
    };
  }
  const fields = config.required('field', removed);
  return (document) => {
    for (const field of fields) {
      const path = field(document);
      if (ignoreMissing && !document.has(path)) continue;
      if (checksFields) checkRemovable(document, path);
      document.remove(path);
    }
  };
};
