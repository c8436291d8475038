import { javaText } from '../errors.js';
import { formatIpAddress, parseIpAddress } from '../ip-address.js';
import { rejectCustomFormat } from './custom-format.js';
import { BASIC_PARAMETERS, IGNORE_MALFORMED, nullValue } from './parameters.js';
import { scalarIndexer, textOf } from './source-values.js';
import type { TypeSpec } from './type-spec.js';

export const ip: TypeSpec = {
  kind: 'ip',
  feedsAll: true,
  parameters: {
    ...BASIC_PARAMETERS,
    boost: { ...BASIC_PARAMETERS.boost, idleOnceDeclared: true },
    norms: { fallback: true, idleOnceDeclared: true },
    null_value: nullValue((value) => formatIpAddress(parseIpAddress(javaText(value)))),
    ignore_malformed: IGNORE_MALFORMED,
  },
  build(site) {
    const index = scalarIndexer(site, (value) => parseIpAddress(textOf(value)));
    return {
      parseValue: (value) => parseIpAddress(javaText(value)),
      formatValue(value, format) {
        rejectCustomFormat(site, format);
        return formatIpAddress(value as bigint);
      },
      index,
    };
  },
};
