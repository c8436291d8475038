import { illegalArgument } from '../../../errors.js';
import type { ObjectReader } from '../../../json/object-reader.js';

/** How the terms of a text are joined: `and` makes each a `must` clause, and `or` a `should` clause. */
export type Operator = 'must' | 'should';

export function readOperator(reader: ObjectReader, key: string): Operator {
  const name = reader.string(key)?.toUpperCase() ?? 'OR';
  if (name !== 'AND' && name !== 'OR')
    throw illegalArgument(`No enum constant org.elasticsearch.index.query.Operator.${name}`);
  return name === 'AND' ? 'must' : 'should';
}
