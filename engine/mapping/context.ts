import type { IndexAnalysis } from '../analysis/analyzer.js';
import { SEVERAL_TYPES } from '../dialects/traits/mapping.js';
import type { Json } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { Settings } from '../node/settings.js';
import type { IndexedDocument, StoredDocument } from '../store/reader.js';
import type { FieldLookup } from './field-type.js';
import type { EmittedType } from './runtime/computation.js';

/** The scripts of runtime fields, and of fields that are worked out at indexing. */
export interface FieldScripts {
  /** Compiles a script, and gives it as a mapping prints it. */
  check(script: Json, type: EmittedType): Json;
  /** Adds the values of the mapping's scripted fields to the root, which is the last of `documents`. */
  runAtIndexing(
    mapping: FieldLookup,
    document: Pick<StoredDocument, 'id' | 'type' | 'source'>,
    documents: IndexedDocument[],
  ): void;
}

/** What a mapping depends on. */
export interface MappingContext {
  readonly node: Node;
  readonly indexName: string;
  /** Every key starts with `index.`. */
  readonly settings: Settings;
  readonly analysis: IndexAnalysis;
  /** Throws for a query that a `percolator` field may not keep. Queries are parsed on a higher floor. */
  checkStoredQuery(query: Json): void;
  readonly fieldScripts: FieldScripts;
}

export function allowsSeveralTypes({ node, settings }: MappingContext): boolean {
  return node.dialect.get(SEVERAL_TYPES) && !settings.boolean('index.mapping.single_type');
}
