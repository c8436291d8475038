import type { TextOptions } from '../documents/text-entry.js';
import { type FieldAnalyzers, indexesPositions, textOptionsOf } from './analyzers.js';
import { type StreamFilter, filtered } from './derived-analyzers.js';
import { textOf } from './source-values.js';
import type { FieldBehaviour, FieldSite, SubField } from './type-spec.js';

/** A sub-field that holds its parent's tokens in another form. */
export interface DerivedField {
  suffix: string;
  type: string;
  indexFilter: StreamFilter;
  searchFilter?: StreamFilter;
  /** Where it differs from its parent. */
  params?: { norms?: boolean; index_options?: string };
}

/** The behaviour of an analysed field, and of the sub-fields that are derived from it. */
export function analysedField(
  site: FieldSite,
  analyzers: FieldAnalyzers,
  derived: DerivedField[] = [],
): FieldBehaviour {
  const { name, params } = site;
  const options = textOptionsOf(site, analyzers.indexAnalyzer);
  const subFields = derived.map((field): SubField & { options: TextOptions; filter: StreamFilter } => {
    const own = { ...params, ...field.params, store: false, index_prefixes: undefined, index_phrases: undefined };
    const { indexFilter, searchFilter = (stream) => stream } = field;
    return {
      name: `${name}.${field.suffix}`,
      type: field.type,
      kind: 'text',
      params: own,
      hasPositions: indexesPositions(own),
      indexAnalyzer: filtered(analyzers.indexAnalyzer, indexFilter),
      searchAnalyzer: filtered(analyzers.searchAnalyzer, searchFilter),
      searchQuoteAnalyzer: filtered(analyzers.searchQuoteAnalyzer, searchFilter),
      options: textOptionsOf({ ...site, params: own }, analyzers.indexAnalyzer),
      filter: indexFilter,
    };
  });
  return {
    indexAnalyzer: analyzers.indexAnalyzer,
    searchAnalyzer: analyzers.searchAnalyzer,
    searchQuoteAnalyzer: analyzers.searchQuoteAnalyzer,
    hasPositions: indexesPositions(params),
    subFields,
    index(value, document) {
      if (value === null) return;
      const text = textOf(value);
      if (params.index !== false) {
        const stream = analyzers.indexAnalyzer.analyze(text);
        document.addText(name, text, stream, options);
        for (const subField of subFields)
          document.addText(subField.name, text, subField.filter(stream), subField.options);
      }
      if (params.store) document.addStored(name, text);
    },
  };
}
