import { REMOVE_CHECKS_FIELDS, REMOVE_MAY_KEEP } from '../../dialects/traits/ingest.js';
import { illegalArgument } from '../../errors.js';
import { JavaMap } from '../../scripting/values/map.js';
import type { Value } from '../../scripting/values/value.js';
import type { IngestDocument } from '../document.js';
import type { ProcessorFactory } from '../processor.js';
import { textTemplate } from '../templates.js';

function checkRemovable(document: IngestDocument, path: string): void {
  if (!document.has(path)) throw illegalArgument(`field [${path}] doesn't exist`);
  if (['_index', '_version', '_version_type'].includes(path))
    throw illegalArgument(`cannot remove metadata field [${path}]`);
}

/** Removes all but the kept paths, the objects that lead to them, and what lies below them. */
function keepOnly(parent: Value, prefix: string, kept: readonly string[]): void {
  if (!(parent instanceof JavaMap)) return;
  for (const [key, child] of parent.pairs()) {
    const path = `${prefix}${String(key)}`;
    if (kept.includes(path)) continue;
    if (kept.some((each) => each.startsWith(`${path}.`))) keepOnly(child, `${path}.`, kept);
    else parent.remove(key);
  }
}

export const removeProcessor: ProcessorFactory = (config, { node }) => {
  const checksFields = node.dialect.get(REMOVE_CHECKS_FIELDS);
  const [removed, kept, keptPaths] = ['field', 'exclude_field', 'keep'].map((key) =>
    config.optionalNames(key)?.map((name) => textTemplate(name, config)),
  );
  if (checksFields && !removed === !kept) throw config.error('field', 'either field or exclude_field must be set');
  const ignoreMissing = config.boolean('ignore_missing');
  if (node.dialect.get(REMOVE_MAY_KEEP) && !removed === !keptPaths) {
    const problem = removed ? 'and [field] cannot both be used in the same processor' : 'or [field] must be specified';
    throw config.error('keep', problem);
  }
  if (keptPaths)
    return (document) =>
      keepOnly(document.fields, '', [...document.metadataFields, ...keptPaths.map((path) => path(document))]);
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
