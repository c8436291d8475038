import type { ShardContext } from '../../../store/shard-context.js';
import type { Query } from '../../query.js';
import { completeNegativeQuery } from '../bool.js';
import { BooleanQuery, type Clause, type Occur } from '../lucene/boolean-query.js';
import { boosted } from '../lucene/boost-query.js';
import { TermQuery } from '../lucene/term-query.js';
import type { Operator } from '../options/operator.js';
import type { OperandBuilder } from './operands.js';
import type { Item, SyntaxClause } from './syntax.js';

function occurOf({ conjunction, modifier }: SyntaxClause, operator: Operator): Occur {
  if (modifier === 'prohibited') return 'must_not';
  if (operator === 'must') return conjunction === 'or' ? 'should' : 'must';
  return modifier === 'required' || conjunction === 'and' ? 'must' : 'should';
}

/** The terms of a run of words become clauses of the group that they stand in. */
function wordClauses(query: Query, operator: Operator): readonly Clause[] {
  if (!(query instanceof BooleanQuery)) return [{ occur: operator, query }];
  if (query.children().every((child) => child instanceof TermQuery)) return query.clauses;
  return query.children().map((child) => ({ occur: operator, query: child }));
}

/** `AND` and `OR` have no precedence: each only changes the roles of the two clauses beside it. */
export function groupQuery(
  shard: ShardContext,
  items: readonly Item[],
  operands: OperandBuilder,
  field?: string,
): Query | undefined {
  const { operator } = operands.options;
  const clauses: Clause[] = [];
  let first: Query | undefined;
  for (const item of items) {
    let query: Query | undefined;
    if ('words' in item) {
      query = operands.build({ kind: 'term', text: item.words }, field);
      if (query) clauses.push(...wordClauses(query, operator));
    } else {
      const previous = clauses.at(-1);
      if (
        previous &&
        previous.occur !== 'must_not' &&
        (item.conjunction === 'and' || (item.conjunction === 'or' && operator === 'must'))
      ) {
        clauses[clauses.length - 1] = { ...previous, occur: item.conjunction === 'and' ? 'must' : 'should' };
      }
      const { operand } = item;
      query =
        operand.kind === 'group'
          ? groupQuery(shard, operand.items, operands, item.field ?? field)
          : operands.build(operand, item.field ?? field);
      query &&= boosted(shard, query, item.boost);
      if (query) clauses.push({ occur: occurOf(item, operator), query });
    }
    if (item === items[0] && ('words' in item || !item.modifier)) first = query;
  }
  if (clauses.length === 1 && first) return first;
  return clauses.length === 0 ? undefined : completeNegativeQuery(shard, new BooleanQuery(shard, clauses));
}
