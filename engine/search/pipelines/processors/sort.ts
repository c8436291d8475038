import { illegalArgument } from '../../../errors.js';
import { jsonTypeName } from '../../../ingest/config.js';
import { type Json, isScalar } from '../../../json/value.js';
import { fromJson } from '../../../scripting/script.js';
import { naturalOrder } from '../../../scripting/values/order.js';
import { type ProcessorFactory, type ResponseProcessor, partWith } from '../processor.js';

export const sort: ProcessorFactory<ResponseProcessor> = (config) => {
  const field = config.string('field');
  const [target, order] = [config.string('target_field', field), config.string('order', 'asc')];
  if (order !== 'asc' && order !== 'desc')
    throw config.error('order', `Sort direction [${order}] not recognized. Valid values are: [asc, desc]`);
  const sign = order === 'asc' ? 1 : -1;

  function sorted(values: readonly Json[]): Json[] {
    const odd = values.find((value) => !isScalar(value));
    if (odd === null) throw illegalArgument(`field [${field}] contains a null value.]`);
    if (odd !== undefined) throw illegalArgument(`field [${field}] of type [${jsonTypeName(odd)}] is not comparable.]`);
    return values.toSorted((left, right) => sign * naturalOrder(fromJson(left), fromJson(right)));
  }

  return (hits) => {
    for (const part of hits.flatMap((hit) => [partWith(hit, 'fields', field), partWith(hit, '_source', field)])) {
      const values = part?.[field];
      if (part && Array.isArray(values)) part[target] = sorted(values);
    }
    return hits;
  };
};
