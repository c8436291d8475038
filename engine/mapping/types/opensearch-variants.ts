// Types that both products added after the fork under one name. OpenSearch's have other parameters and other limits.
import {
  HAS_OWN_CONSTANT_KEYWORD,
  HAS_OWN_MATCH_ONLY_TEXT,
  HAS_OWN_WILDCARD_TYPE,
  WILDCARD_FIELDS_HAVE_DOC_VALUES,
} from '../../dialects/traits/opensearch.js';
import { EngineError, illegalArgument, parseError, unsupported } from '../../errors.js';
import { lastName } from '../definitions/definition.js';
import { constantKeyword } from './constant-keyword.js';
import { keyword } from './keyword.js';
import { matchOnlyText } from './match-only-text.js';
import { differs, flag } from './parameters.js';
import { textOf } from './source-values.js';
import { text } from './text.js';
import type { Parameters, TypeSpec } from './type-spec.js';
import { wildcard } from './wildcard.js';

function parametersNamed({ parameters }: TypeSpec, names: string): Parameters {
  return Object.fromEntries(names.split(' ').map((name) => [name, parameters[name]]));
}

const ownWildcard: TypeSpec = {
  kind: 'keyword',
  when: HAS_OWN_WILDCARD_TYPE,
  parameters: {
    ...wildcard.parameters,
    ...parametersNamed(keyword, 'normalizer'),
    doc_values: flag(({ context }) => context.node.dialect.get(WILDCARD_FIELDS_HAVE_DOC_VALUES), {
      conflict: differs('doc_values'),
      shown: 'always',
    }),
  },
  check: keyword.check,
  build(site) {
    const { name, params, context } = site;
    return {
      ...keyword.build({ ...site, params: { ...params, index: false, doc_values: true } }),
      searchable: false,
      scansValues: true,
      checkUse(use) {
        if (use === 'range') throw new EngineError(500, 'unsupported_operation_exception', 'TODO');
        // The server may count the n-grams of its index in place of the values.
        if (use === 'aggregation') throw unsupported('aggregating on a [wildcard] field of OpenSearch');
        if (use !== 'fuzzy') return;
        if (!context.node.dialect.get(WILDCARD_FIELDS_HAVE_DOC_VALUES))
          throw unsupported('a fuzzy query on a [wildcard] field');
        throw illegalArgument(
          `Can only use fuzzy queries on keyword and text fields - not on [${name}] which is of type [wildcard]`,
        );
      },
    };
  },
};

const ownConstantKeyword: TypeSpec = {
  kind: 'keyword',
  when: HAS_OWN_CONSTANT_KEYWORD,
  parameters: parametersNamed(constantKeyword, 'value'),
  check({ name, params }) {
    if (params.value === undefined) throw parseError(`Field [${lastName(name)}] is missing required parameter [value]`);
  },
  build: (site) => ({
    ...constantKeyword.build(site),
    typeFamily: undefined,
    checkUse(use) {
      // The server gives the name of the index for the value.
      if (['sort', 'aggregation', 'doc-values', 'script'].includes(use))
        throw unsupported(`this use of a [constant_keyword] field: ${use}`);
    },
    index(value) {
      if (value !== null && textOf(value) === site.params.value) return;
      throw illegalArgument(
        `constant keyword field [${site.name}] must have a value of [${String(site.params.value)}]`,
      );
    },
  }),
};

const ownMatchOnlyText: TypeSpec = {
  kind: 'text',
  when: HAS_OWN_MATCH_ONLY_TEXT,
  parameters: {
    ...matchOnlyText.parameters,
    ...parametersNamed(text, 'index store analyzer search_analyzer search_quote_analyzer position_increment_gap'),
  },
  build: (site) => ({ ...matchOnlyText.build(site), typeFamily: undefined }),
};

export const OPENSEARCH_VARIANTS: ReadonlyMap<string, TypeSpec> = new Map(
  Object.entries({ constant_keyword: ownConstantKeyword, match_only_text: ownMatchOnlyText, wildcard: ownWildcard }),
);
