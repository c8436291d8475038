import { compileScript, parseScript } from '../../scripting/script.js';
import type { ProcessorFactory } from '../processor.js';

export const scriptProcessor: ProcessorFactory = (config, { node }) => {
  const script = config.locating(() => parseScript(config.takeRest(), node));
  config.locating(() => compileScript(script, 'ingest', node));
  // A stored script may be replaced while the pipeline stays.
  return ({ fields }) => void compileScript(script, 'ingest', node).run({ variables: { ctx: fields } });
};
