import type { IndexAnalysis } from '../analysis/analyzer.js';
import { unsupported } from '../errors.js';
import type { JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { Settings } from '../node/settings.js';
import type { IndexedDocument } from '../store/reader.js';
import type { FieldLookup, FieldType } from './field-type.js';

/** What a mapping depends on. */
export interface MappingContext {
  readonly node: Node;
  readonly indexName: string;
  /** Every key starts with `index.`. */
  readonly settings: Settings;
  readonly analysis: IndexAnalysis;
}

/** A document about to be indexed. */
export interface SourceDocument {
  id: string;
  type: string;
  routing?: string;
  /** The `parent` parameter of the eras with `_parent`. */
  parent?: string;
  source: JsonObject;
}

export interface ParsedDocument {
  /** Nested objects first, the root last. */
  documents: IndexedDocument[];
  /** The mapping with the fields that the document added: the same object if it added none. */
  mapping: IndexMapping;
  /** What `_source` keeps, after its `includes` and `excludes`. Absent where it is disabled. */
  source?: JsonObject;
}

/** What the document APIs need to know of one type. */
export interface TypeSummary {
  readonly name: string;
  readonly routingRequired: boolean;
  readonly sourceEnabled: boolean;
  /** The type that `_parent` names. */
  readonly parentType?: string;
}

/** The mapping of one index, over all of its types. It never changes: merging gives a new one. */
export class IndexMapping implements FieldLookup {
  readonly hasNested: boolean = false;
  readonly joinField?: FieldType;
  /** Without `_default_`. At most one from 6.0 on, and none before the first mapping or document. */
  readonly typeNames: readonly string[] = [];

  private constructor(readonly context: MappingContext) {}

  static empty(context: MappingContext): IndexMapping {
    return new IndexMapping(context);
  }

  /** The same mapping under other settings, analyzers or another index name. */
  withContext(context: MappingContext): IndexMapping {
    return new IndexMapping(context);
  }

  /** Adds a type or extends it, as the put mapping API does. The definition may be wrapped in the type's name. */
  merge(_type: string, _definition: JsonObject): IndexMapping {
    throw unsupported('mappings');
  }

  /** The mappings of a new index, by type name: as `merge`, with `_default_` first and the errors of index creation. */
  mergeAtCreation(_definitions: JsonObject): IndexMapping {
    throw unsupported('mappings');
  }

  /** The index's own name for the type of a request: `_doc` stands for the one type, whatever its name. */
  resolveType(type: string): string {
    return type;
  }

  type(_name: string): TypeSummary | undefined {
    return undefined;
  }

  /** The `mappings` of a response: by type name, or the one type's definition alone. */
  toJson(_options: { includeTypeName: boolean }): JsonObject {
    return {};
  }

  /** Throws the real error for a document that does not fit. */
  parseDocument(_document: SourceDocument): ParsedDocument {
    throw unsupported('mappings');
  }

  field(_name: string): FieldType | undefined {
    return undefined;
  }

  fields(): FieldType[] {
    return [];
  }

  fieldNames(_pattern: string): string[] {
    return [];
  }

  isMetaField(_name: string): boolean {
    return false;
  }

  objectAt(_path: string): { nested: boolean } | undefined {
    return undefined;
  }

  nestedParentOf(_path: string): string | undefined {
    return undefined;
  }
}
