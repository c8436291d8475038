import { HAS_CONSTANT_KEYWORD } from '../../dialects/traits/field-types.js';
import { illegalArgument } from '../../errors.js';
import { type Json, isNumber, isScalar } from '../../json/value.js';
import { lastName } from '../definitions/definition.js';
import { javaText, mapperParsing } from '../errors.js';
import { KEYWORD_ANALYZER } from './keyword.js';
import { META, differs } from './parameters.js';
import { textOf } from './source-values.js';
import type { FieldSite, TypeSpec } from './type-spec.js';

function readValue(value: Json, { name }: FieldSite): string {
  if (typeof value === 'string' || isNumber(value)) return String(value);
  throw mapperParsing(
    `Property [value] on field [${lastName(name)}] must be a number or a string, but got [${javaText(value)}]`,
  );
}

/** Every document of the index has its value, also one that was written before the value was known. */
export const constantKeyword: TypeSpec = {
  kind: 'keyword',
  when: HAS_CONSTANT_KEYWORD,
  parameters: {
    value: { read: readValue, conflict: (current) => (current === null ? undefined : differs('value')) },
    meta: META,
  },
  parametersFrom: (value, { params }) =>
    params.value === undefined && isScalar(value) ? { ...params, value: String(value) } : undefined,
  build: ({ name, params }) => ({
    searchable: false,
    scansValues: true,
    aggregatable: true,
    typeFamily: 'keyword',
    indexAnalyzer: KEYWORD_ANALYZER,
    computed: { constant: params.value ?? null, index: (value, document) => document.addValue(name, String(value)) },
    index(value) {
      if (value === null) throw illegalArgument(`[constant_keyword] field [${name}] doesn't accept [null] values`);
      if (textOf(value) === (params.value ?? textOf(value))) return;
      throw illegalArgument(
        `[constant_keyword] field [${name}] only accepts values that are equal to the value defined in the mappings [${params.value}], but got [${textOf(value)}]`,
      );
    },
  }),
};
