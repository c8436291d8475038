import { asEngineError, illegalArgument } from '../../errors.js';
import { parseJson } from '../../json/parse.js';
import { fromJson } from '../../scripting/values/conversions.js';
import { JavaMap } from '../../scripting/values/map.js';
import { type Value, toText } from '../../scripting/values/value.js';
import type { ProcessorFactory } from '../processor.js';

export function parseJsonValue(value: Value): Value {
  const text = toText(value);
  try {
    return text.trim() === '' ? null : fromJson(parseJson(text, { allowTrailing: true }));
  } catch (thrown) {
    const cause = asEngineError(thrown);
    throw illegalArgument(`com.fasterxml.jackson.core.JsonParseException: ${cause.reason}`, cause);
  }
}

export function addJsonToRoot(root: JavaMap, field: string): void {
  const parsed = parseJsonValue(root.get(field));
  if (!(parsed instanceof JavaMap)) throw illegalArgument('cannot add non-map fields to root of document');
  root.putAll(parsed.pairs());
}

export const jsonProcessor: ProcessorFactory = (config) => {
  const field = config.string('field');
  const target = config.optionalString('target_field');
  const addToRoot = config.boolean('add_to_root');
  if (addToRoot && target !== undefined)
    throw config.error('target_field', 'Cannot set a target field while also setting `add_to_root` to true');
  return (document) =>
    addToRoot
      ? addJsonToRoot(document.fields, field)
      : document.set(target ?? field, parseJsonValue(document.get(field)));
};
