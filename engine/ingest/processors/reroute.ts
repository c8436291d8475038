import { illegalArgument } from '../../errors.js';
import { type Value, toText } from '../../scripting/values/value.js';
import type { Config } from '../config.js';
import type { IngestDocument } from '../document.js';
import type { ProcessorFactory } from '../processor.js';

/** The parts of a stream's name, in their order, each with the characters that it may not have. */
const PARTS = { type: /[\\/*?"<>| ,#:-]/g, dataset: /[\\/*?"<>| ,#:-]/g, namespace: /[\\/*?"<>| ,#:]/g };
const MAX_PART_LENGTH = 100;

type Part = keyof typeof PARTS;
type Choice = (document: IngestDocument) => string | undefined;

const cleaned = (text: string, part: Part): string =>
  text.toLowerCase().slice(0, MAX_PART_LENGTH).replace(PARTS[part], '_');

/** A field may also be one key with dots in it. */
function lookUp(document: IngestDocument, path: string): Value {
  return document.find(path) ?? document.fields.get(path);
}

function store(document: IngestDocument, path: string, value: string): void {
  if (document.fields.has(path)) document.fields.put(path, value);
  else document.set(path, value);
}

/** A text as it stands, or a reference to one field. */
function readChoice(text: string, part: Part, config: Config): Choice {
  if (!/\{\{|\}\}/.test(text)) {
    if (cleaned(text, part) !== text) throw config.error(part, `'${text}' contains disallowed characters`);
    return () => text;
  }
  const [, plain, unescaped] = /^\{\{(?:([^{}]*)|\{([^{}]*)\})\}\}$/.exec(text) ?? [];
  const path = (plain ?? unescaped)?.trim();
  if (!path) throw config.error(part, `'${text}' is not a valid field reference`);
  return (document) => {
    const value = lookUp(document, path);
    return typeof value === 'string' ? cleaned(value, part) : undefined;
  };
}

export const rerouteProcessor: ProcessorFactory = (config) => {
  const names = Object.keys(PARTS) as Part[];
  const given = names.map((part) => config.optionalNames(part));
  const destination = config.optionalString('destination');
  if (destination !== undefined && given.some((texts) => texts?.length))
    throw config.error('destination', 'can only be set if type, dataset, and namespace are not set');
  const choices = names.map((part, at) =>
    (given[at] ?? (part === 'type' ? [] : [`{{data_stream.${part}}}`])).map((text) => readChoice(text, part, config)),
  );

  function streamFor(document: IngestDocument): string {
    const index = toText(document.get('_index'));
    const [, ...current] = /^([^-]*)-([^-]*)-(.*)$/s.exec(index) ?? [];
    if (current.length === 0)
      throw illegalArgument(
        `invalid data stream name: [${index}]; must follow naming scheme <type>-<dataset>-<namespace>`,
      );
    const parts = choices.map(
      (own, at) => own.map((choice) => choice(document)).find((value) => value !== undefined) ?? current[at],
    );
    names.forEach((part, at) => store(document, `data_stream.${part}`, parts[at]));
    if (lookUp(document, 'event.dataset') !== null) store(document, 'event.dataset', parts[1]);
    return parts.join('-');
  }

  return (document) => {
    document.set('_index', destination ?? streamFor(document));
    document.halt = 'reroute';
  };
};
