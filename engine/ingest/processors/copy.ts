import { illegalArgument } from '../../errors.js';
import { JavaList } from '../../scripting/values/list.js';
import { JavaMap } from '../../scripting/values/map.js';
import type { Value } from '../../scripting/values/value.js';
import type { ProcessorFactory } from '../processor.js';
import { textTemplate } from '../templates.js';

function deepCopy(value: Value): Value {
  if (value instanceof JavaList) return new JavaList(value.items.map(deepCopy));
  return value instanceof JavaMap
    ? new JavaMap().putAll(value.pairs().map(([key, child]) => [key, deepCopy(child)]))
    : value;
}

export const copyProcessor: ProcessorFactory = (config) => {
  const [sourceOf, targetOf] = ['source_field', 'target_field'].map((key) => textTemplate(config.string(key), config));
  const [ignoreMissing, removesSource, overrides] = ['ignore_missing', 'remove_source', 'override_target'].map((key) =>
    config.boolean(key),
  );
  return (document) => {
    const [source, target] = [sourceOf(document), targetOf(document)];
    if (source === '' || !document.has(source)) {
      if (ignoreMissing) return;
      throw illegalArgument(
        source === '' ? 'source field path cannot be null nor empty' : `source field [${source}] doesn't exist`,
      );
    }
    if (target === '') throw illegalArgument('target field path cannot be null nor empty');
    if (source === target) throw illegalArgument('source field path and target field path cannot be same');
    if (!overrides && document.has(target) && document.get(target) !== null)
      throw illegalArgument(`target field [${target}] already exists`);
    document.set(target, deepCopy(document.get(source)));
    if (removesSource) document.remove(source);
  };
};
