import type { HighlightTarget, Query } from '../query.js';
import { BooleanQuery } from '../queries/lucene/boolean-query.js';

const WRAPPERS = ['BoostQuery', 'ConstantScoreQuery', 'DisjunctionMaxQuery', 'FunctionScoreQuery', 'ScriptScoreQuery'];
/** These look at other documents than the one at hand. */
const JOINS = /BlockJoinQuery$|^LateParsingQuery$|^GlobalOrdinals|^Knn/;

function hasJoin(query: Query): boolean {
  return JOINS.test(query.luceneName) || query.children().some(hasJoin);
}

function targetsIn(query: Query, doc: number): HighlightTarget[] {
  if (!query.rewrite().accepts(doc)) return [];
  if (query instanceof BooleanQuery)
    return query.clauses.flatMap((clause) => (clause.occur === 'must_not' ? [] : targetsIn(clause.query, doc)));
  const inner = WRAPPERS.includes(query.luceneName) ? query.children() : [];
  return inner.length > 0 ? inner.flatMap((child) => targetsIn(child, doc)) : query.highlightTargets(1);
}

/** The targets of those clauses that match a document, or `undefined` where a query cannot tell. */
export function matchingTargets(query: Query, doc: number): HighlightTarget[] | undefined {
  return hasJoin(query) ? undefined : targetsIn(query, doc);
}
