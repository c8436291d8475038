import { BOOLEANS_IGNORE_MALFORMED } from '../../dialects/traits/field-types.js';
import { LENIENT_BOOLEANS } from '../../dialects/traits/mapping.js';
import { EngineError, illegalArgument } from '../../errors.js';
import { parseBoolean, tokenName } from '../../json/object-reader.js';
import { type Json, isScalar } from '../../json/value.js';
import { javaText } from '../errors.js';
import { rejectCustomFormat } from './custom-format.js';
import { BASIC_PARAMETERS, FALSE_WORDS, IGNORE_MALFORMED, flag, indexOptions } from './parameters.js';
import { keepValue, unlessMalformed } from './source-values.js';
import type { FieldSite, TypeSpec } from './type-spec.js';

function readBoolean(value: Json, { name, context }: FieldSite): boolean {
  if (typeof value === 'boolean') return value;
  if (isScalar(value) && context.node.dialect.get(LENIENT_BOOLEANS) && value !== 'true' && value !== 'false') {
    context.node.deprecate(`Expected a boolean [true/false] for property [${name}] but got [${String(value)}]`);
    return value !== '' && !FALSE_WORDS.includes(String(value).replace(/\.0+$/, ''));
  }
  if (typeof value === 'string') return value !== '' && parseBoolean(value);
  const token = isScalar(value) ? `VALUE_NUMBER_${String(value).includes('.') ? 'FLOAT' : 'INT'}` : tokenName(value);
  throw new EngineError(400, 'json_parse_exception', `Current token (${token}) not of boolean type`);
}

export const boolean: TypeSpec = {
  kind: 'boolean',
  parameters: {
    ...BASIC_PARAMETERS,
    index_options: { ...indexOptions('docs'), idleOnceDeclared: true },
    ignore_malformed: { ...IGNORE_MALFORMED, when: BOOLEANS_IGNORE_MALFORMED },
    null_value: flag(null, { fixedOnceDeclared: true }),
  },
  build: (site) => ({
    parseValue(value) {
      const text = javaText(value);
      if (text === 'true' || text === 'false') return Number(text === 'true');
      if (site.context.node.dialect.get(LENIENT_BOOLEANS))
        return Number(text !== '' && text !== 'F' && !FALSE_WORDS.includes(text));
      throw illegalArgument(`Can't parse boolean value [${text}], expected [true] or [false]`);
    },
    formatValue(value, format) {
      rejectCustomFormat(site, format);
      return value === 1;
    },
    index(given, document) {
      const value = given ?? site.params.null_value ?? null;
      if (value === null) return;
      const read = (): boolean => readBoolean(value, site);
      const isTrue = isScalar(value) ? unlessMalformed(site, document, read) : read();
      if (isTrue === undefined) return;
      if (site.params.index) document.addTerm(site.name, isTrue ? 'T' : 'F');
      keepValue(site, document, Number(isTrue));
    },
  }),
};
