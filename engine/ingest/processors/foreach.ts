import { FOREACH_TAKES_MAPS } from '../../dialects/traits/ingest.js';
import { withinLimits } from '../../scripting/values/execution.js';
import { JavaList } from '../../scripting/values/list.js';
import { JavaMap } from '../../scripting/values/map.js';
import type { IngestDocument } from '../document.js';
import { type ProcessorFactory, fieldInput, requireList } from '../processor.js';
import { type Outcome, runStep } from '../steps.js';

export const foreachProcessor: ProcessorFactory = (config, { node, parseStep }) => {
  const input = fieldInput(config, 'cannot loop over its elements.');
  const definition = config.required('processor', config.optionalObject('processor'));
  if (Object.keys(definition).length !== 1) throw config.error('processor', 'Must specify exactly one processor type');
  const step = parseStep(definition);
  const isPlain = !step.condition && !step.ignoreFailure && step.onFailure.length === 0;
  const run = (document: IngestDocument): Outcome =>
    // The failure of a plain processor is reported as that of the loop.
    isPlain ? withinLimits(() => step.process(document)) : runStep(step, document);

  /** An entry whose key the processor empties is left out. */
  function overEntries(document: IngestDocument, map: JavaMap): Outcome {
    const { ingest } = document;
    const results = new JavaMap();
    for (const [key, item] of map.pairs()) {
      const [outerKey, outerValue] = [ingest.put('_key', key), ingest.put('_value', item)];
      try {
        if (run(document) === 'drop') return 'drop';
      } finally {
        const [newKey, newValue] = [ingest.put('_key', outerKey), ingest.put('_value', outerValue)];
        if (newKey !== null && newKey !== '') results.put(newKey, newValue);
      }
    }
    return document.set(input.field, results);
  }

  return (document) => {
    const value = input.read(document);
    if (value === undefined) return undefined;
    if (value instanceof JavaMap && node.dialect.get(FOREACH_TAKES_MAPS)) return overEntries(document, value);
    const results = new JavaList();
    for (const item of requireList(value, input.field).toArray()) {
      const outer = document.ingest.put('_value', item);
      try {
        if (run(document) === 'drop') return 'drop';
      } finally {
        results.add(document.ingest.put('_value', outer));
      }
    }
    return document.set(input.field, results);
  };
};
