import { DECLARES_PARAMETERS, HAS_SEARCH_AS_YOU_TYPE } from '../../dialects/traits/mapping.js';
import type { Json } from '../../json/value.js';
import { mapperParsing } from '../errors.js';
import { analyzersOf, checkAnalyzers } from './analyzers.js';
import { fixedShingles, prefixes } from './derived-analyzers.js';
import { NO_DOC_VALUES, readInteger } from './parameters.js';
import { type DerivedField, analysedField } from './text-indexing.js';
import { ANALYSED_PARAMETERS } from './text.js';
import type { TypeSpec } from './type-spec.js';

const MAX_PREFIX_LENGTH = 20;

function readShingleSize(value: Json): number {
  const size = readInteger(value);
  if (size >= 2 && size <= 4) return size;
  throw mapperParsing(`[max_shingle_size] must be at least [2] and at most [4], got [${size}]`);
}

function derivedFields(maxSize: number): DerivedField[] {
  const shingleFields = Array.from({ length: maxSize - 1 }, (_, index): DerivedField => {
    const shingles = fixedShingles(index + 2, '');
    return { suffix: `_${index + 2}gram`, type: 'search_as_you_type', indexFilter: shingles, searchFilter: shingles };
  });
  // The padding lets the last words of a text start a shingle too.
  const padded = fixedShingles(maxSize, '', maxSize - 1);
  const prefixField: DerivedField = {
    suffix: '_index_prefix',
    type: 'prefix',
    indexFilter: (stream) => prefixes(1, MAX_PREFIX_LENGTH, true)(padded(stream)),
    searchFilter: fixedShingles(maxSize, ''),
    params: { norms: false },
  };
  return [...shingleFields, prefixField];
}

export const searchAsYouType: TypeSpec = {
  kind: 'text',
  when: HAS_SEARCH_AS_YOU_TYPE,
  parameters: {
    ...ANALYSED_PARAMETERS,
    boost: { ...ANALYSED_PARAMETERS.boost, idleOnceDeclared: true },
    doc_values: {
      ...NO_DOC_VALUES,
      idleOnceDeclared: false,
      shown: (_params, site) => site.context.node.dialect.get(DECLARES_PARAMETERS),
    },
    max_shingle_size: {
      read: readShingleSize,
      fallback: 3,
      shown: 'always',
      conflict: 'has a different [max_shingle_size] setting',
    },
  },
  check: checkAnalyzers,
  build: (site) => analysedField(site, analyzersOf(site), derivedFields(Number(site.params.max_shingle_size))),
};
