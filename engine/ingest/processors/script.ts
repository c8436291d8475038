import { SCRIPT_PROCESSOR_WARNS_IN_OWN_WORDS } from '../../dialects/traits/ingest.js';
import { compileScript, parseScript } from '../../scripting/script.js';
import type { ProcessorFactory } from '../processor.js';

export const scriptProcessor: ProcessorFactory = (config, { node }) => {
  const { inline, ...options } = config.takeRest();
  const isOldName = inline !== undefined && node.dialect.get(SCRIPT_PROCESSOR_WARNS_IN_OWN_WORDS);
  if (isOldName) node.deprecate('Specifying script source with [inline] is deprecated, use [source] instead.');
  const definition = inline === undefined ? options : { ...options, [isOldName ? 'source' : 'inline']: inline };
  const script = config.locating(() => parseScript(definition, node));
  config.locating(() => compileScript(script, 'ingest', node));
  // A stored script may be replaced while the pipeline stays.
  return ({ fields }) => void compileScript(script, 'ingest', node).run({ variables: { ctx: fields } });
};
