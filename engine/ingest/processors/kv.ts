import { TEMPLATES_KEY_VALUE_FIELDS } from '../../dialects/traits/ingest.js';
import { illegalArgument } from '../../errors.js';
import { compileJavaPattern } from '../../regex/java/pattern.js';
import { type ProcessorFactory, inputOf, requireString } from '../processor.js';
import { fieldTemplate } from '../templates.js';

function trimmer(characters: string | undefined): (text: string) => string {
  if (characters === undefined) return (text) => text;
  const pattern = compileJavaPattern(`(^([${characters}]+))|([${characters}]+$)`);
  return (text) => pattern.replaceAll(text, '');
}

export const keyValueProcessor: ProcessorFactory = (config, { node }) => {
  const [fieldOf, targetOf] = [config.string('field'), config.string('target_field', '')].map((name) =>
    fieldTemplate(name, config, node.dialect.get(TEMPLATES_KEY_VALUE_FIELDS)),
  );
  const ignoreMissing = config.boolean('ignore_missing');
  const [fieldSplit, valueSplit] = ['field_split', 'value_split'].map((key) => config.string(key));
  const [pairSeparator, valueSeparator] = [fieldSplit, valueSplit].map((source) =>
    config.locating(() => compileJavaPattern(source)),
  );
  const [trimKey, trimValue] = ['trim_key', 'trim_value'].map((key) =>
    config.locating(() => trimmer(config.optionalString(key))),
  );
  const keyPrefix = config.string('prefix', '');
  const stripBrackets = config.boolean('strip_brackets');
  const [included, excluded] = ['include_keys', 'exclude_keys'].map((key) => config.optionalStrings(key));
  return (document) => {
    const input = inputOf(fieldOf(document), ignoreMissing, 'cannot extract key-value pairs.');
    const target = targetOf(document);
    const prefix = (target && `${target}.`) + keyPrefix;
    const value = input.read(document);
    if (value === undefined) return;
    for (const pair of pairSeparator.split(requireString(value, input.field))) {
      const [rawKey, rawValue] = valueSeparator.split(pair, 2);
      if (rawValue === undefined)
        throw illegalArgument(`field [${input.field}] does not contain value_split [${valueSplit}]`);
      const key = trimKey(rawKey);
      if (excluded?.includes(key) || included?.includes(key) === false) continue;
      const text = trimValue(stripBrackets ? rawValue.replace(/^[([<"']|[\])>"']$/g, '') : rawValue);
      if (document.has(prefix + key)) document.append(prefix + key, text);
      else document.set(prefix + key, text);
    }
  };
};
