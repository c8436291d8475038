import { HAS_MATCH_ONLY_TEXT } from '../../dialects/traits/field-types.js';
import { illegalArgument } from '../../errors.js';
import { analyzersOf } from './analyzers.js';
import { COPY_TO, META } from './parameters.js';
import { analysedField } from './text-indexing.js';
import { text } from './text.js';
import { type TypeSpec, withDefaults } from './type-spec.js';

/** A text in which each term or phrase that matches scores its boost. The server finds positions in the source. */
export const matchOnlyText: TypeSpec = {
  kind: 'text',
  when: HAS_MATCH_ONLY_TEXT,
  parameters: { copy_to: COPY_TO, meta: META },
  build(given) {
    const site = withDefaults(text, { ...given, params: { ...given.params, norms: false, similarity: 'boolean' } });
    return {
      ...analysedField(site, analyzersOf(site)),
      params: site.params,
      typeFamily: 'text',
      requireFieldData() {
        throw illegalArgument('match_only_text fields do not support sorting and aggregations');
      },
    };
  },
};
