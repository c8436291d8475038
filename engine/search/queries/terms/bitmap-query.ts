import { illegalArgument } from '../../../errors.js';
import type { JsonScalar } from '../../../json/value.js';
import type { FieldType } from '../../../mapping/field-type.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Query } from '../../query.js';
import { anyValueQuery } from '../lucene/predicate-query.js';
import { readRoaringBitmap } from './roaring-bitmap.js';

/** Reads `value_type`. */
export function isBitmap(valueType: string | undefined): boolean {
  if (valueType === undefined || valueType === 'default' || valueType === 'bitmap') return valueType === 'bitmap';
  throw illegalArgument(`${valueType} is not valid value_type`);
}

export function checkBitmapValues(values: readonly JsonScalar[]): void {
  if (values.length === 1 && typeof values[0] === 'string') return;
  throw illegalArgument(
    'Invalid value for bitmap type: Expected a single-element array with a base64 encoded serialized bitmap.',
  );
}

export function bitmapQuery(shard: ShardContext, field: FieldType, base64: string): Query {
  if (field.type !== 'integer')
    throw illegalArgument(`Field [${field.type}] of type [${field.type}] does not support bitmap queries`);
  const label = { luceneName: 'IndexOrDocValuesQuery', text: `BitmapIndexQuery(field=${field.name})`, detail: base64 };
  return anyValueQuery<number>(shard, field.name, label, readRoaringBitmap(base64));
}
