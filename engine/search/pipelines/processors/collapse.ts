import { stringifyJson } from '../../../json/stringify.js';
import type { JsonObject } from '../../../json/value.js';
import { javaError } from '../../../scripting/values/java-error.js';
import { firstOfEachGroup } from '../../collapse.js';
import { type ProcessorFactory, type ResponseProcessor, fetchedValues, partWith } from '../processor.js';

/** Hits without the field are one group. */
function groupOf(hit: JsonObject, field: string): string {
  const fetched = fetchedValues(hit, field);
  if (fetched && fetched.length > 1) {
    const reason = `Failed to collapse ${String(hit._id)}: doc has multiple values for field ${field}`;
    throw javaError('IllegalStateException', reason);
  }
  const value = fetched?.[0] ?? partWith(hit, '_source', field)?.[field] ?? '__missing__';
  return typeof value === 'string' ? value : stringifyJson(value);
}

export const collapse: ProcessorFactory<ResponseProcessor> = (config) => {
  const field = config.string('field');
  return (hits, { source }) => {
    if (!source.collapse) return firstOfEachGroup(hits, (hit) => groupOf(hit, field));
    const reason = `Cannot collapse on ${field}. Results already collapsed on ${source.collapse.field}`;
    throw javaError('IllegalStateException', reason);
  };
};
