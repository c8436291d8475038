import { MAPPING_ERRORS_NAME_TYPE } from '../dialects/traits/errors.js';
import { DEFAULT_MAPPING, DOC_STANDS_FOR_ANY_TYPE } from '../dialects/traits/mapping.js';
import { EngineError, asEngineError, illegalArgument } from '../errors.js';
import { type JsonObject, entriesOf, isObject, newObject } from '../json/value.js';
import { matchesWildcard } from '../node/wildcard.js';
import type { IndexedDocument } from '../store/reader.js';
import { type MappingContext, allowsSeveralTypes } from './context.js';
import type { TypeDefinition } from './definitions/definition.js';
import { mergeDefaults } from './definitions/merge-defaults.js';
import { mergeTypes } from './definitions/merge.js';
import { readType, unwrapType } from './definitions/read-type.js';
import type { DocumentIdentity } from './documents/document-builder.js';
import { extensionFailure } from './documents/document-failure.js';
import { parseSource } from './documents/parse-source.js';
import { keptSource } from './documents/root-fields.js';
import { mapperParsing, typeMissing } from './errors.js';
import type { FieldLookup, FieldType } from './field-type.js';
import { reconcile } from './shared-fields.js';
import { TypeMapping } from './type-mapping.js';
import { DEFAULT_TYPE, SINGLE_TYPE, checkTypeName } from './type-name.js';
import { keyedField } from './types/flattened.js';
import { validateType } from './validate.js';

export type { MappingContext };

/** A document about to be indexed. */
export interface SourceDocument extends DocumentIdentity {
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

/** The mapping of one index, over all of its types. It never changes: merging gives a new one. */
export class IndexMapping implements FieldLookup {
  readonly hasNested: boolean;
  readonly hasVectors: boolean;
  readonly hasComputedFields: boolean;
  private readonly hasIndexScripts: boolean;
  private readonly flattenedFields: readonly FieldType[];
  readonly joinField?: FieldType;
  /** Without `_default_`. At most one from 6.0 on, and none before the first mapping or document. */
  readonly typeNames: readonly string[];
  private readonly concreteTypes: readonly TypeMapping[];
  /** By every name that a request may use, aliases included. */
  private readonly byName = new Map<string, FieldType>();

  private constructor(
    readonly context: MappingContext,
    /** With `_default_`. */
    readonly types: ReadonlyMap<string, TypeMapping>,
    requestFields: readonly FieldType[] = [],
  ) {
    this.concreteTypes = [...types.values()].filter((type) => type.name !== DEFAULT_TYPE);
    this.typeNames = this.concreteTypes.map((type) => type.name);
    for (const type of this.concreteTypes) {
      for (const field of [...type.metaFields.values(), ...type.fields.values()]) {
        // A meta-field counts as enabled if any type enables it.
        if (field.searchable || !this.byName.has(field.path)) this.byName.set(field.path, field);
        for (const derived of field.derivedFields) this.byName.set(derived.name, derived);
      }
      for (const [name, { path }] of type.aliases) this.byName.set(name, this.byName.get(path) as FieldType);
    }
    // A runtime field hides the mapped field of its name.
    const runtimeFields = this.concreteTypes.flatMap((type) => [...type.runtimeFields.values()]);
    for (const { name } of runtimeFields.filter(({ computed }) => computed?.derive)) {
      const mapped = this.byName.get(name);
      if (mapped) throw illegalArgument(`mapper [${name}] cannot be changed from type [${mapped.type}] to [derived]`);
    }
    for (const field of [...runtimeFields, ...requestFields]) this.byName.set(field.name, field);
    const fields = this.fields();
    this.hasComputedFields = fields.some((field) => field.computed);
    this.hasIndexScripts = fields.some((field) => field.indexScript);
    this.flattenedFields = fields.filter(({ type, fieldBelow }) => type === 'flattened' || fieldBelow);
    this.hasNested = this.concreteTypes.some((type) => [...type.objects.values()].some((object) => object.nested));
    this.hasVectors = fields.some(({ type }) => type.endsWith('_vector'));
    this.joinField = fields.find((field) => field.join);
  }

  static empty(context: MappingContext): IndexMapping {
    return new IndexMapping(context, new Map());
  }

  /** The same mapping under other settings, analyzers or another index name. */
  withContext(context: MappingContext): IndexMapping {
    return new IndexMapping(
      context,
      new Map([...this.types].map(([name, type]) => [name, new TypeMapping(type.definition, context)])),
    );
  }

  /** The mapping as one request sees it, with the computed fields that the request defines. */
  withFields(fields: readonly FieldType[]): IndexMapping {
    return new IndexMapping(this.context, this.types, fields);
  }

  /** Adds a type or extends it, as the put mapping API does. The definition may be wrapped in the type's name. */
  merge(type: string, definition: JsonObject, options: { updateAllTypes?: boolean } = {}): IndexMapping {
    const name = this.resolveType(type);
    const json = unwrapType(type, definition);
    const wrapsErrors = !this.context.node.dialect.get(MAPPING_ERRORS_NAME_TYPE);
    return this.withUpdate(
      wrapsErrors ? this.readAtCreation(name, json) : this.read(name, json),
      options.updateAllTypes,
    );
  }

  /** The mappings of a new index, by type name: as `merge`, with `_default_` first and the errors of index creation. */
  mergeAtCreation(definitions: JsonObject, options: { updateAllTypes?: boolean } = {}): IndexMapping {
    const entries = entriesOf(definitions).sort(
      ([left], [right]) => Number(right === DEFAULT_TYPE) - Number(left === DEFAULT_TYPE),
    );
    return entries.reduce<IndexMapping>((mapping, [name, definition]) => {
      if (!isObject(definition))
        throw mapperParsing(`Failed to parse mapping [${name}]: the mapping must be an object`);
      return mapping.withUpdate(mapping.readAtCreation(name, definition), options.updateAllTypes, true);
    }, this);
  }

  /** The index's own name for the type of a request: `_doc` stands for the one type, whatever its name. */
  resolveType(type: string): string {
    return type === SINGLE_TYPE && this.context.node.dialect.get(DOC_STANDS_FOR_ANY_TYPE)
      ? (this.typeNames[0] ?? type)
      : type;
  }

  type(name: string): TypeMapping | undefined {
    return this.types.get(this.resolveType(name));
  }

  /** The `mappings` of a response: by type name, or the one type's definition alone. */
  toJson(options: { includeTypeName: boolean }): JsonObject {
    if (!options.includeTypeName) return this.concreteTypes[0]?.toJson() ?? {};
    return newObject([...this.types].map(([name, type]) => [name, type.toJson()]));
  }

  /** Throws the real error for a document that does not fit. */
  parseDocument(document: SourceDocument): ParsedDocument {
    const name = this.resolveType(document.type);
    if (name === DEFAULT_TYPE)
      throw illegalArgument(`It is forbidden to index into the default mapping [${DEFAULT_TYPE}]`);
    const type = this.types.get(name);
    if (!type) {
      if (name.startsWith('_') && name !== SINGLE_TYPE)
        throw new EngineError(
          400,
          'invalid_type_name_exception',
          `Document mapping type name can't start with '_', found: [${name}]`,
        );
      if (this.context.settings.boolean('index.mapper.dynamic') === false)
        throw typeMissing(name, this.context.indexName);
      return this.merge(name, {}).parseDocument(document);
    }
    const { documents, extended } = parseSource(type, this, document);

    // As on the server, the document is parsed again once the mapping has its new fields.
    if (extended) return this.extendedBy(document, type.definition, extended).parseDocument(document);
    if (this.hasIndexScripts) this.context.fieldScripts.runAtIndexing(this, document, documents);
    return { documents, mapping: this, source: keptSource(type, document.source) };
  }

  field(name: string): FieldType | undefined {
    const field = this.byName.get(name);
    if (field || this.flattenedFields.length === 0) return field;
    const root = this.flattenedFields.find((each) => name.startsWith(`${each.name}.`));
    return root?.fieldBelow ? root.fieldBelow(name) : root && keyedField(root, name);
  }

  fields(): FieldType[] {
    return [...new Set(this.byName.values())];
  }

  fieldNames(pattern: string): string[] {
    if (!pattern.includes('*')) return this.byName.has(pattern) ? [pattern] : [];
    return [...this.byName.keys()].filter((name) => matchesWildcard(pattern, name));
  }

  isMetaField(name: string): boolean {
    return this.concreteTypes.some((type) => type.metaFields.has(name));
  }

  objectAt(path: string): { nested: boolean } | undefined {
    const object = this.concreteTypes.find((type) => type.objects.has(path))?.objects.get(path);
    return object && { nested: object.nested === true };
  }

  nestedParentOf(path: string): string | undefined {
    if (!this.hasNested) return undefined;
    return this.concreteTypes.map((type) => type.nestedParentOf(path)).find((parent) => parent !== undefined);
  }

  /** A new type starts from `_default_`. */
  private read(name: string, json: JsonObject): TypeDefinition {
    const defaults = name === DEFAULT_TYPE || this.types.has(name) ? undefined : this.types.get(DEFAULT_TYPE);
    return readType(name, defaults ? mergeDefaults(json, defaults.toJson()) : json, this.context);
  }

  private extendedBy({ source }: SourceDocument, before: TypeDefinition, after: TypeDefinition): IndexMapping {
    try {
      return this.withType(after);
    } catch (thrown) {
      throw extensionFailure(asEngineError(thrown), [before.root, after.root], source, this.context.node.dialect);
    }
  }

  private readAtCreation(name: string, json: JsonObject): TypeDefinition {
    try {
      return this.read(name, unwrapType(name, json));
    } catch (thrown) {
      const cause = asEngineError(thrown);
      throw mapperParsing(
        `Failed to parse mapping${this.context.node.dialect.get(MAPPING_ERRORS_NAME_TYPE) ? ` [${name}]` : ''}: ${cause.reason}`,
        cause,
      );
    }
  }

  private withUpdate(update: TypeDefinition, updatesAll = false, atCreation = false): IndexMapping {
    if (update.name === DEFAULT_TYPE) return this.withDefaultType(update);
    const existing = this.types.get(update.name);
    if (existing) return this.withType(mergeTypes(existing.definition, update, this.context), updatesAll);
    checkTypeName(update.name, this.context.node);
    if (this.typeNames.length > 0 && !allowsSeveralTypes(this.context)) {
      throw illegalArgument(
        `Rejecting mapping update to [${this.context.indexName}] as the final mapping would have more than 1 type: [${this.typeNames[0]}, ${update.name}]`,
      );
    }
    this.checkParent(update, atCreation);
    return this.withType(update, updatesAll);
  }

  private checkParent({ name, metaFields }: TypeDefinition, atCreation: boolean): void {
    const parent = metaFields.get('_parent')?.given.type as string | undefined;
    if (parent === name) throw illegalArgument("The [_parent.type] option can't point to the same type");
    const isKnownParent = this.concreteTypes.some((type) => type.parentType === parent);
    if (parent !== undefined && !atCreation && this.types.has(parent) && !isKnownParent) {
      throw illegalArgument(
        "can't add a _parent field that points to an already existing type, that isn't already a parent",
      );
    }
  }

  /** `_default_` is replaced, and never merged. */
  private withDefaultType(definition: TypeDefinition): IndexMapping {
    const { node, indexName } = this.context;
    const standing = node.dialect.get(DEFAULT_MAPPING);
    if (standing === 'removed') {
      throw illegalArgument(
        `The [default] mapping cannot be updated on index [${indexName}]: defaults mappings are not useful anymore now that indices can have at most one type.`,
      );
    }
    if (standing === 'deprecated') {
      node.deprecate(
        '[_default_] mapping is deprecated since it is not useful anymore now that indexes cannot have more than one type',
      );
    }
    return new IndexMapping(
      this.context,
      new Map(this.types).set(DEFAULT_TYPE, new TypeMapping(definition, this.context)),
    );
  }

  private withType(definition: TypeDefinition, updatesAll = false): IndexMapping {
    const changed = new TypeMapping(definition, this.context, this.types.get(definition.name));
    validateType(changed);
    const types = new Map(this.types).set(changed.name, changed);
    for (const other of this.concreteTypes) {
      if (other.name !== changed.name) types.set(other.name, reconcile(changed, other, updatesAll));
    }
    return new IndexMapping(this.context, types);
  }
}
