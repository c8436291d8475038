import {
  DECLARES_PARAMETERS,
  LIMITS_NESTED_OBJECTS,
  NESTED_IN_SOURCE_ORDER,
  RESERVES_PAST_META_FIELDS,
} from '../../dialects/traits/mapping.js';
import { EngineError, asEngineError, illegalArgument } from '../../errors.js';
import { locate, mapItems, moveTo, positionIn } from '../../json/cursor.js';
import { type Json, type JsonObject, entriesOf, isObject, isScalar, newObject } from '../../json/value.js';
import type { IndexedDocument } from '../../store/reader.js';
import {
  type Definition,
  type Dynamic,
  type ObjectDefinition,
  type TypeDefinition,
  EMPTY_OBJECT,
  childPath,
} from '../definitions/definition.js';
import { MAX_PATH_PARTS } from '../definitions/read-field.js';
import { IndexingError, mapperParsing } from '../errors.js';
import type { FieldLookup } from '../field-type.js';
import type { SourceDocument } from '../index-mapping.js';
import type { MappedField } from '../mapped-field.js';
import type { TypeMapping } from '../type-mapping.js';
import { limitExceeded, mappingLimit } from '../validate.js';
import { DocumentBuilder, type DocumentScope } from './document-builder.js';
import { documentFailure } from './document-failure.js';
import { DynamicFields } from './dynamic-fields.js';
import { indexField } from './index-field.js';
import { addFieldNames, addRootFields } from './root-fields.js';

/** The root document or a nested one. */
interface Unit {
  readonly builder: DocumentBuilder;
  /** Its own builder, and those of the units that it is included in. */
  readonly builders: readonly DocumentBuilder[];
  readonly parent?: Unit;
  readonly place: NonNullable<IndexedDocument['nested']>;
  /** How many nested objects it has so far, by their path. */
  counts?: Map<string, number>;
}

/** The object whose keys are being read. */
interface Level {
  readonly object: ObjectDefinition;
  readonly path: string;
  readonly depth: number;
  readonly dynamic: Dynamic;
  readonly includeInAll: boolean;
  readonly unit: Unit;
  /** Within `copy_to`, whose targets do not copy again. */
  readonly isCopy?: boolean;
}

/** Meta-fields of plugins and of past releases. */
const RESERVED_KEYS = ['_size', '_timestamp', '_ttl'];

function splitKey(key: string): string[] {
  if (key === '') throw illegalArgument('field name cannot be an empty string');
  if (!key.includes('.')) return [key];
  const parts = key.replace(/\.+$/, '').split('.');
  if (parts.includes('')) {
    throw illegalArgument(`object field starting or ending with a [.] makes object resolution ambiguous: [${key}]`);
  }
  if (parts.some((part) => part.trim() === ''))
    throw illegalArgument(`object field cannot contain only whitespace: ['${key}']`);
  return parts;
}

class SourceParser {
  readonly dynamicFields: DynamicFields;
  /** In the order in which they start, and in which they end. */
  readonly started: Unit[] = [];
  readonly ended: Unit[] = [];
  readonly root: Level;
  private readonly all?: MappedField;

  constructor(
    private readonly type: TypeMapping,
    private readonly scope: DocumentScope,
  ) {
    this.dynamicFields = new DynamicFields(type, scope.lookup, scope.identity.dynamicTemplates);
    const builder = new DocumentBuilder(scope);
    const { root } = type.definition;
    const unit = { builder, builders: [builder], place: [] };
    this.root = {
      object: root,
      path: '',
      depth: 0,
      dynamic: root.dynamic ?? 'true',
      includeInAll: root.includeInAll ?? true,
      unit,
    };
    this.all = type.metaParameters('_all').enabled ? type.metaFields.get('_all') : undefined;
  }

  readObject(source: JsonObject, level: Level): void {
    if (level.object.enabled === false) return;
    for (const key in source) {
      const value = source[key];
      if (value === undefined) continue;
      moveTo(source, key, key === '' ? 'key' : 'value');
      if (level.path === '' && key[0] === '_' && this.readMetaField(key, value)) continue;
      if (key === '' || (key.includes('.') && level.object.subobjects !== false))
        this.readKey(splitKey(key), value, level);
      else this.readValue(key, value, level);
    }
  }

  /** Whether the key is a meta-field, of which a source may give `_doc_count` alone. */
  private readMetaField(key: string, value: Json): boolean {
    const { context, metaFields } = this.type;
    const { dialect } = context.node;
    const field = metaFields.get(key);
    if (field && dialect.get(DECLARES_PARAMETERS)) {
      indexField(field, value, this.root.unit.builder, context);
      return true;
    }
    if (!field && !(RESERVED_KEYS.includes(key) && dialect.get(RESERVES_PAST_META_FIELDS))) return false;
    throw mapperParsing(
      `Field [${key}] is a metadata field and cannot be added inside a document. Use the index API request parameters.`,
    );
  }

  /** A key with dots stands for objects around the value. */
  private readKey(parts: string[], value: Json, start: Level): void {
    let level = start;
    for (const [at, name] of parts.slice(0, -1).entries()) {
      if (level.object.subobjects === false) return this.readValue(parts.slice(at).join('.'), value, level);
      const path = childPath(level.path, name);
      const existing = level.object.properties.get(name);
      if (!existing && value === null) return;
      const object = existing ?? this.define(level, name, {});
      if (!object) return;
      if (object.kind === 'leaf' && object.spec.readsDottedKeys)
        return this.readValue(name, newObject([[parts.slice(at + 1).join('.'), value]]), level);
      if (object.kind !== 'object') {
        const found = object.kind === 'leaf' ? object.type : 'alias';
        throw mapperParsing(
          `Could not dynamically add mapping for field [${parts.join('.')}]. Existing mapping for [${path}] must be of type object but found [${found}].`,
        );
      }
      if (object.nested && !existing) {
        throw mapperParsing(
          `It is forbidden to create dynamic nested objects ([${path}]) through \`copy_to\` or dots in field names`,
        );
      }
      if (object.enabled === false) return;
      level = this.enter(level, object, path, level.unit);
    }
    this.readValue(parts[parts.length - 1], value, level);
  }

  private readValue(name: string, value: Json, level: Level, isItem = false): void {
    const path = childPath(level.path, name);
    let definition = level.object.properties.get(name);
    if (Array.isArray(value)) {
      if (!definition && (level.dynamic === 'false' || level.dynamic === 'strict')) this.define(level, name, value);
      else definition ??= this.dynamicFields.defineArray(path, value);
      if (definition?.kind !== 'leaf' || !definition.spec.readsArrays) {
        mapItems(value, (item) => this.readValue(name, item, level, true));
        return;
      }
    }
    if (isObject(value) && level.object.subobjects === false && !this.takesObjects(definition, path)) {
      for (const [key, child] of entriesOf(value)) this.readValue(childPath(name, key), child, level);
      return;
    }
    if (!definition && (value !== null || level.dynamic === 'strict')) definition = this.define(level, name, value);
    if (definition?.kind === 'leaf') {
      if (definition.spec.parametersFrom) this.dynamicFields.complete(path, definition, value);
      const known = this.type.fields.get(path);
      this.readField(
        known?.definition === definition ? known : this.dynamicFields.fieldOf(definition, path),
        value,
        level,
      );
    } else if (definition?.kind === 'object') {
      if (value === null || definition.enabled === false) return;
      if (isObject(value)) return this.readInner(definition, path, value, level);
      throw mapperParsing(
        `object mapping for [${path}] tried to parse field [${isItem ? null : name}] as object, but found a concrete value`,
      );
    } else if (definition) {
      throw illegalArgument(`Cannot ${level.isCopy ? 'copy' : 'write'} to a field alias [${path}].`);
    }
  }

  /** Where there are no subobjects, an object is the value of a field such as a point, or stands for dotted names. */
  private takesObjects(definition: Definition | undefined, path: string): boolean {
    if (!definition) return this.dynamicFields.hasFieldTemplateFor(path);
    return definition.kind === 'leaf' && !(definition.spec.feedsAll || definition.spec.kind === 'boolean');
  }

  private define(level: Level, name: string, value: Json): Definition | undefined {
    if (level.dynamic === 'false') return undefined;
    const path = childPath(level.path, name);
    this.type.runtimeFields.get(path)?.checkUse?.('write');
    if (!isObject(value) && this.type.runtimeFields.has(path)) return undefined;
    const isRuntime = level.dynamic === 'runtime';
    if (level.dynamic !== 'strict' && this.dynamicFields.defineRuntime(path, value, isRuntime)) return undefined;
    // The objects around runtime fields are not mapped.
    if (isRuntime && !this.dynamicFields.hasTemplateFor(path, value)) return EMPTY_OBJECT;
    if (level.dynamic === 'true' || (level.dynamic !== 'strict' && this.dynamicFields.hasTemplateFor(path, value)))
      return this.dynamicFields.define(path, value);
    if (level.dynamic === 'false_allow_templates') return undefined;
    const reason = `mapping set to ${level.dynamic}, dynamic introduction of [${name}] within [${level.path || this.type.name}] is not allowed`;
    throw new EngineError(400, 'strict_dynamic_mapping_exception', reason);
  }

  private enter(level: Level, object: ObjectDefinition, path: string, unit: Unit): Level {
    if (level.depth > MAX_PATH_PARTS) throw limitExceeded(this.type, 'depth');
    const { dynamic = level.dynamic, includeInAll = level.includeInAll } = object;
    return { object, path, depth: level.depth + 1, dynamic, includeInAll, unit, isCopy: level.isCopy };
  }

  private readInner(object: ObjectDefinition, path: string, value: JsonObject, level: Level): void {
    const unit = object.nested ? this.startNested(object, path, level.unit) : level.unit;
    this.readObject(value, this.enter(level, object, path, unit));
    if (object.nested) this.ended.push(unit);
  }

  private startNested(object: ObjectDefinition, path: string, parent: Unit): Unit {
    const limit = mappingLimit(this.type, 'nested_objects');
    if (this.started.length >= limit && this.type.context.node.dialect.get(LIMITS_NESTED_OBJECTS)) {
      throw mapperParsing(
        `The number of nested documents has exceeded the allowed limit of [${limit}]. This limit can be set by changing the [index.mapping.nested_objects.limit] index level setting.`,
      );
    }
    const offset = (parent.counts ??= new Map()).get(path) ?? 0;
    parent.counts.set(path, offset + 1);
    const builder = new DocumentBuilder(this.scope);
    const including = [
      ...(object.includeInParent ? parent.builders : []),
      ...(object.includeInRoot ? [this.root.unit.builder] : []),
    ];
    const unit = {
      builder,
      builders: [builder, ...new Set(including)],
      parent,
      place: [...parent.place, { path, offset }],
    };
    this.started.push(unit);
    return unit;
  }

  private readField(field: MappedField, value: Json, level: Level): void {
    for (const builder of level.unit.builders) indexField(field, value, builder, this.type.context);
    const feedsAll = this.all && field.definition.spec.feedsAll && !level.isCopy && isScalar(value);
    if (feedsAll && (field.params.include_in_all ?? (level.includeInAll && field.searchable))) {
      this.all.index(value, this.root.unit.builder);
    }
    if (level.isCopy) return;
    for (const target of field.copyTo) {
      let { unit } = level;
      while (unit.parent && !target.startsWith(`${unit.place[unit.place.length - 1].path}.`)) unit = unit.parent;
      this.readKey(splitKey(target), value, { ...this.root, unit, isCopy: true });
    }
  }
}

/** The units of the index that a document makes, or else the type with the fields that it lacks. */
export function parseSource(
  type: TypeMapping,
  lookup: FieldLookup,
  document: SourceDocument,
): { documents: IndexedDocument[]; extended?: TypeDefinition } {
  const scope = { identity: document, lookup, ignored: new Set<string>() };
  const parser = new SourceParser(type, scope);
  try {
    parser.readObject(document.source, parser.root);
  } catch (thrown) {
    const error = asEngineError(thrown);
    if (error instanceof IndexingError) throw error;
    throw documentFailure(locate(error, document.source), positionIn(document.source), type.context.node.dialect);
  }
  const extended = parser.dynamicFields.extendedType();
  if (extended) return { documents: [], extended };
  const inOrder = parser.started.length === 0 || type.context.node.dialect.get(NESTED_IN_SOURCE_ORDER);
  const units = [...(inOrder ? parser.ended : parser.started.reverse()), parser.root.unit];
  const documents = units.map(({ builder, parent, place }): IndexedDocument => {
    const fields = builder.finish();
    addFieldNames(type, fields);
    return parent ? { fields, nested: place } : { fields };
  });
  addRootFields(type, scope, documents, document.source);
  return { documents };
}
