import { DOT_EXPANDER_TAKES_WILDCARD } from '../../dialects/traits/ingest.js';
import { illegalArgument } from '../../errors.js';
import { JavaMap } from '../../scripting/values/map.js';
import type { IngestDocument } from '../document.js';
import type { ProcessorFactory } from '../processor.js';

function expand(document: IngestDocument, parent: JavaMap, field: string, path: string, overrides: boolean): void {
  if (!parent.has(field)) return;
  if (document.has(path) && !overrides) return document.append(path, parent.remove(field));
  for (let dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
    const outer = path.slice(0, dot);
    if (document.has(outer) && !(document.get(outer) instanceof JavaMap))
      throw illegalArgument(`cannot expend [${path}], because [${outer}] is not an object field, but a value field`);
  }
  document.set(path, parent.remove(field));
}

export const dotExpanderProcessor: ProcessorFactory = (config, { node }) => {
  const field = config.string('field');
  const takesWildcard = node.dialect.get(DOT_EXPANDER_TAKES_WILDCARD);
  if (!field.includes('.') && !(takesWildcard && field === '*'))
    throw config.error('field', `field does not contain a dot${takesWildcard ? ' and is not a wildcard' : ''}`);
  if (field.startsWith('.') || field.endsWith('.')) throw config.error('field', "Field can't start or end with a dot");
  if (field.includes('..')) throw config.error('field', 'No space between dots');
  const [parentPath, overrides] = [config.optionalString('path'), config.boolean('override')];
  return (document) => {
    const parent = parentPath === undefined ? document.fields : document.get(parentPath);
    if (!(parent instanceof JavaMap)) throw illegalArgument(`field [${parentPath}] cannot be cast to [java.util.Map]`);
    const names = field === '*' ? parent.pairs().map(([key]) => String(key)) : [field];
    for (const name of names.filter((each) => each.includes('.')))
      expand(document, parent, name, parentPath === undefined ? name : `${parentPath}.${name}`, overrides);
  };
};
