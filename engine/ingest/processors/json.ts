import { JSON_PROCESSOR_IS_STRICT } from '../../dialects/traits/ingest.js';
import { asEngineError, illegalArgument, unsupported } from '../../errors.js';
import { parseJson } from '../../json/parse.js';
import { parseJsonValue } from '../../scripting/processor-functions.js';
import { JavaMap } from '../../scripting/values/map.js';
import { type Value, toText } from '../../scripting/values/value.js';
import type { ProcessorFactory } from '../processor.js';

const STRATEGY = 'add_to_root_conflict_strategy';

function mergeInto(target: JavaMap, addition: JavaMap): void {
  for (const [key, value] of addition.pairs()) {
    const present = target.get(key);
    if (present instanceof JavaMap && value instanceof JavaMap) mergeInto(present, value);
    else target.put(key, value);
  }
}

/** A value that is no object or list must be all of the text. */
function checkIsWhole(value: Value): void {
  const text = toText(value);
  if (/^\s*([[{]|$)/.test(text)) return;
  try {
    parseJson(text);
  } catch (thrown) {
    asEngineError(thrown);
    throw illegalArgument(`The input ${text} is not valid JSON and the strict_json_parsing parameter is true`);
  }
}

export const jsonProcessor: ProcessorFactory = (config, { node }) => {
  const field = config.string('field');
  const target = config.optionalString('target_field');
  const addToRoot = config.boolean('add_to_root');
  if (addToRoot && target !== undefined)
    throw config.error('target_field', 'Cannot set a target field while also setting `add_to_root` to true');
  const strategy = config.optionalString(STRATEGY)?.toLowerCase();
  if (strategy !== undefined && strategy !== 'merge' && strategy !== 'replace')
    throw config.error(STRATEGY, `conflict strategy [${strategy}] not supported, cannot convert field.`);
  if (strategy !== undefined && !addToRoot)
    throw config.error(STRATEGY, `Cannot set \`${STRATEGY}\` if \`add_to_root\` is false`);
  const allowsDuplicates = config.boolean('allow_duplicate_keys');
  const isStrict = config.boolean('strict_json_parsing', node.dialect.get(JSON_PROCESSOR_IS_STRICT));

  function parse(value: Value): Value {
    try {
      const parsed = parseJsonValue(value);
      if (isStrict) checkIsWhole(value);
      return parsed;
    } catch (thrown) {
      if (allowsDuplicates && asEngineError(thrown).message.includes('Duplicate field'))
        throw unsupported('duplicate keys in the json processor');
      throw thrown;
    }
  }

  return (document) => {
    const parsed = parse(addToRoot ? document.fields.get(field) : document.get(field));
    if (!addToRoot) return document.set(target ?? field, parsed);
    if (!(parsed instanceof JavaMap)) throw illegalArgument('cannot add non-map fields to root of document');
    if (strategy === 'merge') mergeInto(document.fields, parsed);
    else document.fields.putAll(parsed.pairs());
  };
};
