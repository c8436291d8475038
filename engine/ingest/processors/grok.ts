import { asEngineError, illegalArgument, unsupported } from '../../errors.js';
import { entriesOf } from '../../json/value.js';
import { Grok } from '../grok/grok.js';
import { type ProcessorFactory, fieldInput, requireString } from '../processor.js';

const MATCH_INDEX = '_ingest._grok_match_index';

export const grokProcessor: ProcessorFactory = (config) => {
  const input = fieldInput(config, 'cannot process it.');
  const patterns = config.required('patterns', config.optionalStrings('patterns'));
  const traceMatch = config.boolean('trace_match');
  const naming = config.string('ecs_compatibility', 'disabled');
  if (naming !== 'disabled' && naming !== 'v1') throw config.error('ecs_compatibility', `unsupported mode '${naming}'`);
  if (naming === 'v1') throw unsupported('the grok patterns with ECS names');
  const onlyValidates = config.boolean('validate_only');
  if (patterns.length === 0) throw config.error('patterns', 'List of patterns must not be empty');
  const definitions = entriesOf(config.optionalObject('pattern_definitions') ?? {});
  let grok: Grok;
  try {
    grok = new Grok(patterns, new Map(definitions.map(([name, pattern]) => [name, String(pattern)])));
  } catch (thrown) {
    // Oniguruma allows stacked quantifiers and more escapes than Java.
    if (/^(Dangling|Illegal\/unsupported|Unknown (character|inline|group))/.test(asEngineError(thrown).message))
      throw unsupported(`this syntax in a grok pattern: ${asEngineError(thrown).message.split('\n')[0]}`);
    throw config.error(
      'patterns',
      `Invalid regex pattern found in: [${patterns.join(', ')}]. ${asEngineError(thrown).reason}`,
    );
  }
  return (document) => {
    const value = input.read(document);
    if (value === undefined) return;
    const text = requireString(value, input.field);
    const match = grok.match(text);
    if (!match) throw illegalArgument(`Provided Grok expressions do not match field value: [${text}]`);
    if (onlyValidates) return;
    for (const [field, captured] of match.fields) document.set(field, captured);
    if (traceMatch) document.set(MATCH_INDEX, String(match.patternIndex));
  };
};
