import { EngineError, illegalArgument } from '../../errors.js';
import { tokenName } from '../../json/object-reader.js';
import type { Json } from '../../json/value.js';
import { BASIC_PARAMETERS, differs, flag } from './parameters.js';
import { keepValue } from './source-values.js';
import type { TypeSpec } from './type-spec.js';

function readBase64(value: Json): string {
  const fail = (reason: string): EngineError => new EngineError(400, 'json_parse_exception', reason);
  if (typeof value !== 'string') {
    throw fail(
      `Current token (${tokenName(value)}) not VALUE_STRING or VALUE_EMBEDDED_OBJECT, can not access as binary`,
    );
  }
  const compact = value.replace(/\s/g, '');
  if (compact.length % 4 !== 0 || !/^[A-Za-z0-9+/]*={0,2}$/.test(compact)) {
    throw fail('Failed to decode VALUE_STRING as base64 (MIME-NO-LINEFEEDS)');
  }
  return Buffer.from(compact, 'base64').toString('base64');
}

export const binary: TypeSpec = {
  kind: 'binary',
  parameters: {
    ...BASIC_PARAMETERS,
    boost: { ...BASIC_PARAMETERS.boost, idleOnceDeclared: true },
    index: flag(false, { idleOnceDeclared: true }),
    norms: { fallback: true, idleOnceDeclared: true },
    doc_values: flag(false, { conflict: differs('doc_values') }),
  },
  check({ name, params }) {
    if (params.index)
      throw illegalArgument(`mapper [${name}] has different [index] values from other types of the same index`);
  },
  build: (site) => ({
    searchable: false,
    formatStored: String,
    formatValue: (value) => String(value).replace(/=+$/, ''),
    parseValue() {
      throw new EngineError(400, 'query_shard_exception', 'Binary fields do not support searching');
    },
    index(value, document) {
      if (value !== null && (site.params.store || site.params.doc_values)) keepValue(site, document, readBase64(value));
    },
  }),
};
