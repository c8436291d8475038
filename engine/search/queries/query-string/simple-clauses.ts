import { HAS_LEGACY_SYNTAX } from '../../../dialects/traits/queries.js';
import type { FieldType } from '../../../mapping/field-type.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Query } from '../../query.js';
import { fieldOf, unmappedFieldQuery } from '../fields/lookup.js';
import { fuzzyQuery } from '../fields/patterns.js';
import { type FieldWeights, resolveFields } from '../fields/weights.js';
import { BooleanQuery } from '../lucene/boolean-query.js';
import { bestOf } from '../lucene/dis-max-query.js';
import { MatchAllQuery } from '../lucene/match-all-query.js';
import type { Operator } from '../options/operator.js';
import { normalizedFor, textPrefixQuery } from '../text/analyzed-prefix.js';
import { multiFieldQuery, parseMultiFieldType, weighted } from '../text/multi-field-query.js';
import { type TextOptions, leniently } from '../text/options.js';
import { type SimpleItem, type SimpleOperand, checkSimpleDepth } from './simple-syntax.js';

export interface SimpleOptions extends TextOptions {
  fields: FieldWeights;
  quoteFieldSuffix?: string;
  analyzeWildcard: boolean;
}

function inEachField(
  shard: ShardContext,
  options: SimpleOptions,
  build: (field: FieldType) => Query | undefined,
): Query {
  const queries = [...resolveFields(shard, options.fields)].flatMap(([name, boost]) => {
    const field = fieldOf(shard, name);
    const query = field ? leniently(shard, name, options.lenient, () => build(field)) : unmappedFieldQuery(shard, name);
    return query ? [weighted(shard, query, boost)] : [];
  });
  return bestOf(shard, queries, 1);
}

function operandQuery(
  shard: ShardContext,
  operand: SimpleOperand,
  options: SimpleOptions,
  depth: number,
): Query | undefined {
  switch (operand.kind) {
    case 'group':
      return simpleGroupQuery(shard, operand.items, options, depth + 1);
    case 'term':
      return multiFieldQuery(shard, resolveFields(shard, options.fields), operand.text, {
        ...options,
        type: parseMultiFieldType('most_fields'),
      });
    case 'phrase': {
      const fields = resolveFields(shard, options.fields, options.quoteFieldSuffix);
      return multiFieldQuery(shard, fields, operand.text, {
        ...options,
        type: parseMultiFieldType('phrase'),
        slop: operand.distance,
        tieBreaker: shard.node.dialect.get(HAS_LEGACY_SYNTAX) ? 1 : undefined,
      });
    }
    case 'prefix':
      return inEachField(shard, options, (field) => textPrefixQuery(shard, field, operand.text, options));
    case 'fuzzy':
      return inEachField(shard, options, (field) =>
        fuzzyQuery(shard, field, normalizedFor(field, operand.text, options), () => operand.distance, options.fuzzy),
      );
  }
}

function negation(shard: ShardContext, query: Query): Query {
  return new BooleanQuery(shard, [
    { occur: 'must_not', query },
    { occur: 'should', query: new MatchAllQuery(shard) },
  ]);
}

/** Operators apply from left to right: where the operator changes, all that came before becomes one operand. */
export function simpleGroupQuery(
  shard: ShardContext,
  items: readonly SimpleItem[],
  options: SimpleOptions,
  depth = 0,
): Query | undefined {
  let operands: Query[] = [];
  let [current, pending]: (Operator | undefined)[] = [];
  const joined = (): Query => (current ? BooleanQuery.of(shard, current, operands) : operands[0]);
  for (const item of items) {
    if (typeof item === 'string') {
      pending = item === 'nothing' || operands.length === 0 ? undefined : (pending ?? item);
      continue;
    }
    const query = operandQuery(shard, item.operand, options, depth);
    if (!query) continue;
    if (operands.length > 0 && (pending ?? options.operator) !== current) {
      checkSimpleDepth(++depth);
      operands = [joined()];
      current = pending ?? options.operator;
    }
    operands.push(item.negated ? negation(shard, query) : query);
    pending = undefined;
  }
  return joined();
}
