import { REQUIRES_COMPLETION_CONTEXTS } from '../../dialects/traits/mapping.js';
import { illegalArgument, parsingError } from '../../errors.js';
import { tokenName } from '../../json/object-reader.js';
import { type Json, entriesOf, isNumber, isObject } from '../../json/value.js';
import type { DocumentBuilder } from '../documents/document-builder.js';
import { javaText } from '../errors.js';
import type { CompletionContext, CompletionOptions } from '../values.js';
import { analyzerNamed, readAnalyzerName } from './analyzers.js';
import { contextsAtPath, contextsOf, givenContexts, readContexts } from './completion-contexts.js';
import { differs, flag, LATE_PARAMETERS, readInteger } from './parameters.js';
import type { FieldBehaviour, FieldSite, TypeSpec } from './type-spec.js';

interface Suggestion {
  inputs: string[];
  weight: number;
  contexts: Map<string, string[]>;
}

const MAX_WEIGHT = 2 ** 31 - 1;
/** Lucene uses these to separate the parts of a suggestion. */
const RESERVED_CHARACTERS = ['\u0000', '\u001e', '\u001f'];

function readInputs(value: Json): string[] {
  return (Array.isArray(value) ? value : [value]).map((item) => {
    if (typeof item === 'string') return item;
    const rule = Array.isArray(value) ? 'input array must have string values' : 'input must be a string or array';
    throw illegalArgument(`${rule}, but was [${tokenName(item)}]`);
  });
}

function readWeight(value: Json): number {
  if (typeof value !== 'string' && !isNumber(value)) {
    throw illegalArgument(`weight must be a number or string, but was [${tokenName(value)}]`);
  }
  if (!/^[+-]?\d+$/.test(String(value))) throw illegalArgument(`weight must be an integer, but was [${String(value)}]`);
  const weight = Number(value);
  if (weight >= 0 && weight <= MAX_WEIGHT) return weight;
  throw illegalArgument(`weight must be in the interval [0..${MAX_WEIGHT}], but was [${String(value)}]`);
}

function readSuggestionContexts(
  value: Json,
  known: readonly CompletionContext[],
  field: string,
): Map<string, string[]> {
  if (known.length === 0) throw illegalArgument(`contexts field is not supported for field: [${field}]`);
  if (!isObject(value)) throw illegalArgument(`contexts must be an object or an array , but was [${tokenName(value)}]`);
  return new Map(
    entriesOf(value).map(([name, given]) => {
      const context = known.find((candidate) => candidate.name === name);
      if (context) return [name, givenContexts(context, given)];
      throw illegalArgument(
        `Unknown context name [${name}], must be one of ${javaText(known.map((each) => each.name).sort())}`,
      );
    }),
  );
}

function readSuggestion(value: Json, known: readonly CompletionContext[], field: string): Suggestion {
  const suggestion: Suggestion = { inputs: [], weight: 1, contexts: new Map() };
  if (typeof value === 'string') return { ...suggestion, inputs: [value] };
  if (!isObject(value)) {
    throw parsingError(`failed to parse [${field}]: expected text or object, but got ${tokenName(value)}`);
  }
  for (const [key, given] of entriesOf(value)) {
    if (key === 'input') suggestion.inputs = readInputs(given);
    else if (key === 'weight') suggestion.weight = readWeight(given);
    else if (key === 'contexts') suggestion.contexts = readSuggestionContexts(given, known, field);
    else throw illegalArgument(`unknown field name [${key}], must be one of [input, weight, contexts]`);
  }
  return suggestion;
}

/** An input that a value has twice keeps the greater weight. */
function suggestionsByInput(value: Json, known: readonly CompletionContext[], field: string): Map<string, Suggestion> {
  const byInput = new Map<string, Suggestion>();
  for (const item of Array.isArray(value) ? value : [value]) {
    const suggestion = readSuggestion(item, known, field);
    for (const input of suggestion.inputs) {
      if ((byInput.get(input)?.weight ?? -1) < suggestion.weight) byInput.set(input, suggestion);
    }
  }
  return byInput;
}

function truncate(input: string, maxLength: number): string {
  const reserved = RESERVED_CHARACTERS.find((character) => input.includes(character));
  if (reserved) {
    const code = reserved.charCodeAt(0).toString(16);
    throw illegalArgument(
      `Illegal input [${input}] UTF-16 codepoint [0x${code}] at position ${input.indexOf(reserved)} is a reserved character`,
    );
  }
  return input.slice(0, (input.codePointAt(maxLength - 1) ?? 0) > 0xffff ? maxLength + 1 : maxLength);
}

function build(site: FieldSite): FieldBehaviour {
  const { name, params, context } = site;
  const completion: CompletionOptions = {
    preserveSeparators: params.preserve_separators === true,
    preservePositionIncrements: params.preserve_position_increments === true,
    maxInputLength: Number(params.max_input_length),
    contexts: contextsOf(params.contexts),
  };

  function allContexts(own: Map<string, string[]>, document: DocumentBuilder): Map<string, string[]> {
    const contexts = completion.contexts.map((each): [string, string[]] => [
      each.name,
      [...new Set([...contextsAtPath(each, document), ...(own.get(each.name) ?? [])])],
    ]);
    const hasNone = contexts.length > 0 && contexts.every(([, values]) => values.length === 0);
    if (hasNone && context.node.dialect.get(REQUIRES_COMPLETION_CONTEXTS)) {
      throw illegalArgument(`Contexts are mandatory in context enabled completion field [${name}]`);
    }
    return new Map(contexts);
  }

  const searchAnalyzer = analyzerNamed(params.search_analyzer, site);
  return {
    completion,
    indexAnalyzer: analyzerNamed(params.analyzer, site),
    searchAnalyzer,
    searchQuoteAnalyzer: searchAnalyzer,
    multiFieldValues: (value) => [...suggestionsByInput(value, completion.contexts, name).keys()],
    index(value, document) {
      if (value === null) return;
      // A multi-field takes the suggestions as its parent read them.
      const { lookup } = document.scope;
      const known = lookup.field(lookup.field(name)?.sourcePath ?? name)?.completion?.contexts ?? completion.contexts;
      for (const [given, { weight, contexts }] of suggestionsByInput(value, known, name)) {
        const input = truncate(given, completion.maxInputLength);
        if (input.trim() === '') document.scope.ignored.add(name);
        else
          document.whenComplete(() =>
            document.addValue(name, { input, weight, contexts: allContexts(contexts, document) }),
          );
      }
    },
  };
}

function readMaxInputLength(value: Json): number {
  const length = readInteger(value);
  if (length <= 0) throw illegalArgument(`max_input_length must be > 0 but was [${length}]`);
  return length;
}

export const completion: TypeSpec = {
  kind: 'other',
  readsArrays: true,
  failure: 'bare',
  parameters: {
    ...LATE_PARAMETERS,
    analyzer: { read: readAnalyzerName, fallback: 'simple', shown: 'always', conflict: 'has different [analyzer]' },
    search_analyzer: { read: readAnalyzerName, fallback: ({ params }) => params.analyzer, hiddenAmongDefaults: true },
    preserve_separators: flag(true, { shown: 'always', conflict: differs('preserve_separators') }),
    preserve_position_increments: flag(true, { shown: 'always', conflict: differs('preserve_position_increments') }),
    max_input_length: { read: readMaxInputLength, fallback: 50, shown: 'always' },
    contexts: { read: readContexts, conflict: differs('context_mappings') },
  },
  build,
};
