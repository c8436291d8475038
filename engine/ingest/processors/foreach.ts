import { withinLimits } from '../../scripting/values/execution.js';
import { JavaList } from '../../scripting/values/list.js';
import { type ProcessorFactory, fieldInput, requireList } from '../processor.js';
import { runStep } from '../steps.js';

export const foreachProcessor: ProcessorFactory = (config, { parseStep }) => {
  const input = fieldInput(config, 'cannot loop over its elements.');
  const definition = config.required('processor', config.optionalObject('processor'));
  if (Object.keys(definition).length !== 1) throw config.error('processor', 'Must specify exactly one processor type');
  const step = parseStep(definition);
  const isPlain = !step.condition && !step.ignoreFailure && step.onFailure.length === 0;
  return (document) => {
    const value = input.read(document);
    if (value === undefined) return undefined;
    const results = new JavaList();
    for (const item of requireList(value, input.field).toArray()) {
      const outer = document.ingest.put('_value', item);
      try {
        // The failure of a plain processor is reported as that of the loop.
        if ((isPlain ? withinLimits(() => step.process(document)) : runStep(step, document)) === 'drop') return 'drop';
      } finally {
        results.add(document.ingest.put('_value', outer));
      }
    }
    return document.set(input.field, results);
  };
};
