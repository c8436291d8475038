import { illegalArgument } from '../../errors.js';
import { fromJson } from '../../scripting/values/conversions.js';
import { type ProcessorFactory, fieldInput, requireString } from '../processor.js';

interface Notation {
  separator: string;
  quote: string;
  trim: boolean;
}

/** An empty cell is `undefined`. */
function* cells(line: string, { separator, quote, trim }: Notation): Generator<string | undefined, void> {
  const isBlank = (at: number): boolean => (line[at] === ' ' || line[at] === '\t') && line[at] !== separator;
  for (let at = 0; at < line.length; at++) {
    let start = at;
    while (isBlank(start)) start++;
    if (line[start] !== quote) {
      const end = line.includes(separator, at) ? line.indexOf(separator, at) : line.length;
      const illegal = [...line.slice(at, end)].findIndex((char) => char === quote || char === '\n' || char === '\r');
      if (illegal >= 0) throw illegalArgument(`Illegal character inside unquoted field at ${at + illegal}`);
      const text = line.slice(trim ? start : at, end);
      yield (trim ? text.trimEnd() : text) || undefined;
      at = end;
      continue;
    }
    let end = line.indexOf(quote, start + 1);
    while (end >= 0 && line[end + 1] === quote) end = line.indexOf(quote, end + 2);
    if (end < 0) throw illegalArgument('Unmatched quote');
    for (at = end + 1; isBlank(at);) at++;
    if (at < line.length && line[at] !== separator)
      throw illegalArgument(`character '${line[at]}' after quoted field at ${at}`);
    yield line.slice(start + 1, end).replaceAll(quote + quote, quote) || undefined;
  }
}

export const csvProcessor: ProcessorFactory = (config) => {
  const input = fieldInput(config, 'cannot process it.');
  const [quote, separator] = Object.entries({ quote: '"', separator: ',' }).map(([key, fallback]) => {
    const character = config.string(key, fallback);
    if (character.length !== 1)
      throw config.error(key, `${key} has to be single character like ${key === 'quote' ? '" or \'' : ', or ;'}`);
    return character;
  });
  const notation = { quote, separator, trim: config.boolean('trim') };
  const targets = config.required('target_fields', config.optionalStrings('target_fields'));
  if (targets.length === 0) throw config.error('target_fields', "target fields list can't be empty");
  const emptyValue = config.has('empty_value') ? config.required('empty_value', config.raw('empty_value')) : undefined;
  return (document) => {
    const value = input.read(document);
    if (value === undefined) return;
    const row = cells(requireString(value, input.field), notation);
    for (const target of targets) {
      const { done, value: cell } = row.next();
      if (done) return;
      if (cell !== undefined) document.set(target, cell);
      else if (emptyValue !== undefined) document.set(target, fromJson(emptyValue));
    }
  };
};
