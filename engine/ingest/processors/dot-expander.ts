import { illegalArgument } from '../../errors.js';
import { JavaMap } from '../../scripting/values/map.js';
import type { ProcessorFactory } from '../processor.js';

export const dotExpanderProcessor: ProcessorFactory = (config) => {
  const field = config.string('field');
  if (!field.includes('.')) throw config.error('field', 'field does not contain a dot');
  if (field.startsWith('.') || field.endsWith('.')) throw config.error('field', "Field can't start or end with a dot");
  if (field.includes('..')) throw config.error('field', 'No space between dots');
  const parentPath = config.optionalString('path');
  const path = parentPath === undefined ? field : `${parentPath}.${field}`;
  return (document) => {
    const parent = parentPath === undefined ? document.fields : document.get(parentPath);
    if (!(parent instanceof JavaMap)) throw illegalArgument(`field [${parentPath}] cannot be cast to [java.util.Map]`);
    if (!parent.has(field)) return;
    if (document.has(path)) return document.append(path, parent.remove(field));
    for (let dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
      const outer = path.slice(0, dot);
      if (document.has(outer) && !(document.get(outer) instanceof JavaMap))
        throw illegalArgument(`cannot expend [${path}], because [${outer}] is not an object field, but a value field`);
    }
    document.set(path, parent.remove(field));
  };
};
