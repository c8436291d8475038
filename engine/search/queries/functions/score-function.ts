import type { Json } from '../../../json/value.js';
import type { Node } from '../../../node/node.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Explanation } from '../../query.js';

export interface ScoreFunction {
  readonly isScript?: boolean;
  value(doc: number, queryScore: number): number;
  explain(doc: number, queryScore: Explanation): Explanation;
}

/** Checks the body of one kind of function. `name` is its `_name`, which shows in explanations. */
export type ScoreFunctionParser = (body: Json, node: Node, name?: string) => (shard: ShardContext) => ScoreFunction;

export function nameTag(name: string | undefined): string {
  return name === undefined ? '' : `(_name: ${name})`;
}
