import { EngineError } from '../../../errors.js';

/** The default of the node setting `indices.query.bool.max_clause_count`. */
export const MAX_CLAUSE_COUNT = 1024;

export function checkClauseCount(count: number): void {
  if (count > MAX_CLAUSE_COUNT)
    throw new EngineError(500, 'too_many_clauses', `maxClauseCount is set to ${MAX_CLAUSE_COUNT}`);
}
