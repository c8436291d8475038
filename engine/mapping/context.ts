import type { IndexAnalysis } from '../analysis/analyzer.js';
import { SEVERAL_TYPES } from '../dialects/traits/mapping.js';
import type { Json } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { Settings } from '../node/settings.js';

/** What a mapping depends on. */
export interface MappingContext {
  readonly node: Node;
  readonly indexName: string;
  /** Every key starts with `index.`. */
  readonly settings: Settings;
  readonly analysis: IndexAnalysis;
  /** Throws for a query that a `percolator` field may not keep. Queries are parsed on a higher floor. */
  checkStoredQuery(query: Json): void;
}

export function allowsSeveralTypes({ node, settings }: MappingContext): boolean {
  return node.dialect.get(SEVERAL_TYPES) && !settings.boolean('index.mapping.single_type');
}
