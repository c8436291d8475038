import { HAS_WILDCARD_TYPE } from '../../dialects/traits/field-types.js';
import { KEYWORD_ANALYZER, keyword } from './keyword.js';
import { COPY_TO, META } from './parameters.js';
import { textOf } from './source-values.js';
import type { TypeSpec } from './type-spec.js';

/** The server finds candidates by n-grams and then checks their values, so every match has the same score. */
export const wildcard: TypeSpec = {
  kind: 'keyword',
  when: HAS_WILDCARD_TYPE,
  parameters: {
    ignore_above: keyword.parameters.ignore_above,
    null_value: keyword.parameters.null_value,
    copy_to: COPY_TO,
    meta: META,
  },
  build: ({ name, params }) => ({
    searchable: false,
    scansValues: true,
    aggregatable: true,
    typeFamily: 'keyword',
    indexAnalyzer: KEYWORD_ANALYZER,
    index(given, document) {
      const value = given ?? params.null_value ?? null;
      if (value === null) return;
      if (textOf(value).length <= Number(params.ignore_above)) document.addValue(name, textOf(value));
      else document.scope.ignored.add(name);
    },
  }),
};
