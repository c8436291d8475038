import { EngineError, illegalArgument } from '../../errors.js';
import { LATE_PARAMETERS } from './parameters.js';
import type { TypeSpec } from './type-spec.js';

export const percolator: TypeSpec = {
  kind: 'other',
  failure: 'bare',
  refusesMultiFields: true,
  parameters: LATE_PARAMETERS,
  build: ({ name, context }) => ({
    searchable: false,
    parseValue() {
      const reason = 'Percolator fields are not searchable directly, use a percolate query instead';
      throw new EngineError(400, 'query_shard_exception', reason);
    },
    index(query, document) {
      if (document.fields.has(name)) throw illegalArgument('a document can only contain one percolator query');
      context.checkStoredQuery(query);
      document.addValue(name, { query });
    },
  }),
};
