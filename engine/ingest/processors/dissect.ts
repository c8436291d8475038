import { EngineError } from '../../errors.js';
import { javaText } from '../failure.js';
import { type ProcessorFactory, fieldInput, requireString } from '../processor.js';

const MAX_DISSECT_PATTERN = 20_000;

interface Key {
  modifier: string;
  name: string;
  order: number;
  skipsPadding: boolean;
  /** The text up to the next key. */
  delimiter: string;
}

function badPattern(reason: string): EngineError {
  const causedBy = new EngineError(400, 'pattern_parse', reason);
  return new EngineError(500, 'exception', javaText(causedBy), { causedBy });
}

function parseKey(text: string, delimiter: string): Key {
  const [, modifier, name, order = '0', padding] = /^([+?*&]?)(.*?)(?:\/(\d+))?(->)?$/s.exec(text) ?? [];
  if (/[+?*&]/.test(name) || (order !== '0' && modifier !== '+'))
    throw badPattern(`Unable to parse key: ${text} Reason: multiple modifiers are not allowed.`);
  if (name === '' && modifier !== '')
    throw badPattern(`Unable to parse key: ${text} Reason: The key name could be determined`);
  return {
    modifier: name === '' ? '?' : modifier,
    name,
    order: Number(order),
    skipsPadding: padding !== undefined,
    delimiter,
  };
}

function parseKeys(pattern: string): [leading: string, keys: Key[]] {
  if (pattern.length > MAX_DISSECT_PATTERN)
    throw badPattern(`the pattern is longer than [${MAX_DISSECT_PATTERN}] characters`);
  const [leading, ...parts] = pattern.split(/%\{([^}]*)\}/);
  const keys = parts.flatMap((text, index) => (index % 2 === 0 ? [parseKey(text, parts[index + 1])] : []));
  const refuse = (reason: string): never => {
    throw badPattern(`Unable to parse pattern: ${pattern} Reason: ${reason}`);
  };
  if (keys.every((key) => key.modifier === '?')) refuse('Unable to find any keys or delimiters.');
  const references = keys.filter((key) => key.modifier === '*' || key.modifier === '&');
  const unpaired = references.filter((key) => references.filter((other) => other.name === key.name).length !== 2);
  if (unpaired.length > 0)
    refuse(
      `Found invalid key/reference associations: '${unpaired.map((key) => key.name).join()}' Please ensure each '*<key>' is matched with a matching '&<key>`,
    );
  return [leading, keys];
}

/** The text of each key, or `undefined` if the delimiters are not all there. */
function cut(text: string, leading: string, keys: readonly Key[]): string[] | undefined {
  if (!text.startsWith(leading) || text.length === leading.length) return undefined;
  const values: string[] = [];
  let at = leading.length;
  while (values.length < keys.length) {
    const { delimiter } = keys[values.length];
    if (delimiter === '' && values.length < keys.length - 1) return undefined;
    // After the first key, the server takes one character before it looks for the next delimiter.
    const end = delimiter === '' ? text.length : text.indexOf(delimiter, values.length === 0 ? at : at + 1);
    if (end < 0) return undefined;
    values.push(text.slice(at, end));
    // Each repeat of the delimiter is padding, or else leaves the next key empty, whatever that key's delimiter is.
    for (at = end + delimiter.length; delimiter !== '' && text.startsWith(delimiter, at); at += delimiter.length) {
      if (!keys[values.length - 1].skipsPadding && values.length < keys.length) values.push('');
    }
  }
  return values;
}

function assemble(keys: readonly Key[], values: readonly string[], separator: string): Map<string, string> {
  const found = keys.map((key, index) => ({ ...key, value: values[index] })).filter((key) => key.modifier !== '?');
  const appended = new Set(found.filter((key) => key.modifier === '+').map((key) => key.name));
  const fields = new Map<string, string>();
  for (const { modifier, name, value } of found.toSorted((left, right) => left.order - right.order)) {
    if (modifier === '*')
      fields.set(value, found.find((key) => key.modifier === '&' && key.name === name)?.value ?? '');
    else if (modifier !== '&')
      fields.set(name, appended.has(name) && fields.has(name) ? fields.get(name) + separator + value : value);
  }
  return fields;
}

export const dissectProcessor: ProcessorFactory = (config) => {
  const input = fieldInput(config, 'cannot process it.');
  const pattern = config.string('pattern');
  const separator = config.string('append_separator', '');
  const [leading, keys] = config.locating(() => parseKeys(pattern));
  return (document) => {
    const value = input.read(document);
    if (value === undefined) return;
    const text = requireString(value, input.field);
    const values = cut(text, leading, keys);
    if (!values)
      throw new EngineError(
        400,
        'find_match',
        `Unable to find match for dissect pattern: ${pattern} against source: ${text}`,
      );
    for (const [field, part] of assemble(keys, values, separator)) document.set(field, part);
  };
};

/** Gives the parts of a text by their keys, if it fits the pattern. */
export function compileDissect(pattern: string, separator: string): (text: string) => Map<string, string> | undefined {
  const [leading, keys] = parseKeys(pattern);
  return (text) => {
    const values = cut(text, leading, keys);
    return values && assemble(keys, values, separator);
  };
}
