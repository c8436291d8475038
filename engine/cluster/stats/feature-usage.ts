import { type Json, type JsonObject, entriesOf, isObject } from '../../json/value.js';
import type { Settings } from '../../node/settings.js';
import type { Index } from '../../store/index.js';

const ANALYZER_PARAMETERS = ['analyzer', 'search_analyzer', 'search_quote_analyzer'];

/** For each name that the indices use: how often, and in how many of them. */
function usage(indices: readonly Index[], namesIn: (index: Index) => string[]): JsonObject[] {
  const counts = new Map<string, { count: number; index_count: number }>();
  for (const names of indices.map(namesIn)) {
    for (const name of new Set(names)) {
      const { count = 0, index_count = 0 } = counts.get(name) ?? {};
      counts.set(name, { count: count + names.filter((other) => other === name).length, index_count: index_count + 1 });
    }
  }
  return [...counts].sort(([left], [right]) => (left < right ? -1 : 1)).map(([name, rest]) => ({ name, ...rest }));
}

/** The definitions below an object, with their multi-fields. */
function fieldsBelow(parent: Json): JsonObject[] {
  if (!isObject(parent)) return [];
  return [parent.properties, parent.fields]
    .flatMap((children) => (isObject(children) ? Object.values(children).filter(isObject) : []))
    .flatMap((field) => [field, ...fieldsBelow(field)]);
}

function fieldsOf({ mapping }: Index): JsonObject[] {
  return entriesOf(mapping.toJson({ includeTypeName: true })).flatMap(([, root]) => fieldsBelow(root));
}

function components({ settings }: Index, kind: string): Map<string, Settings> {
  return settings.groups(`index.analysis.${kind}`);
}

export function mappingUsage(indices: readonly Index[]): JsonObject {
  return { field_types: usage(indices, (index) => fieldsOf(index).map(({ type }) => String(type ?? 'object'))) };
}

export function analysisUsage(indices: readonly Index[]): JsonObject {
  const defined = (kind: string): JsonObject[] =>
    usage(indices, (index) => [...components(index, kind).values()].map((own) => own.string('type') ?? 'custom'));
  const builtIn = (kind: string, namesIn: (index: Index) => string[]): JsonObject[] =>
    usage(indices, (index) => namesIn(index).filter((name) => !components(index, kind).has(name)));
  const inAnalyzers = (kind: string): JsonObject[] =>
    builtIn(kind, (index) => [...components(index, 'analyzer').values()].flatMap((own) => own.list(kind) ?? []));
  return {
    char_filter_types: defined('char_filter'),
    tokenizer_types: defined('tokenizer'),
    filter_types: defined('filter'),
    analyzer_types: defined('analyzer'),
    built_in_char_filters: inAnalyzers('char_filter'),
    built_in_tokenizers: inAnalyzers('tokenizer'),
    built_in_filters: inAnalyzers('filter'),
    built_in_analyzers: builtIn('analyzer', (index) =>
      fieldsOf(index).flatMap((field) =>
        ANALYZER_PARAMETERS.filter((key) => field[key]).map((key) => String(field[key])),
      ),
    ),
  };
}
