import { valueAt } from '../../../reports/json-text.js';
import type { Volatility } from '../../match/volatility.js';
import { apiName } from './api-name.js';
import { DEFAULT_MASKS } from './default-masks.js';
import { alignTies } from './ties.js';
import { VolatileText } from './volatile-text.js';

export const volatility: Volatility = {
  masks: DEFAULT_MASKS,

  steadier(requestText, answered) {
    const volatile = new VolatileText(requestText, answered);
    return (body, path) =>
      typeof body === 'string'
        ? { text: volatile.table(body, /[?&]s=/.test(path)) }
        : volatile.value(apiName(path), body);
  },

  align(first, second, path) {
    if (path.at(-1) !== 'hits' || path.includes('_source') || !Array.isArray(first.hits) || !Array.isArray(second.hits))
      return second;
    const total = valueAt(first, 'total', 'value') ?? first.total;
    const isPartial = typeof total === 'number' && total > first.hits.length;
    return { ...second, hits: alignTies(first.hits, second.hits, isPartial) };
  },

  errorReason: (body) => valueAt(body, 'error', 'reason'),
};
