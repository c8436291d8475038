import { TEMPLATES_PIPELINE_NAMES } from '../../dialects/traits/ingest.js';
import { javaError } from '../../scripting/values/java-error.js';
import { counted, executePipeline, pipelinesSlot } from '../pipeline.js';
import type { ProcessorFactory } from '../processor.js';
import { fieldTemplate } from '../templates.js';

export const pipelineProcessor: ProcessorFactory = (config, { node }) => {
  const name = config.string('name');
  const idOf = fieldTemplate(name, config, node.dialect.get(TEMPLATES_PIPELINE_NAMES));
  const mayBeMissing = config.boolean('ignore_missing_pipeline');
  return (document, tracer) => {
    const id = idOf(document);
    const pipeline = node.state(pipelinesSlot).get(id);
    if (!pipeline && mayBeMissing) return undefined;
    if (!pipeline)
      throw javaError('IllegalStateException', `Pipeline processor configured for non-existent pipeline [${id}]`);
    return counted(node, id, () => executePipeline(pipeline, document, tracer));
  };
};
