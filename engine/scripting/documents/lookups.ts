import { HAS_READ_ONLY_SOURCE, WARNS_OF_TYPES_IN_SCRIPTS } from '../../dialects/traits/scripting.js';
import { illegalArgument } from '../../errors.js';
import type { FieldType } from '../../mapping/field-type.js';
import type { FieldValue } from '../../store/reader.js';
import { refuseChanges } from '../values/collection.js';
import { fromJson, mapFromJson } from '../values/conversions.js';
import { type ScriptDocument, warnIn } from '../values/execution.js';
import { javaError } from '../values/java-error.js';
import { type EntryTable, JavaMap, type MapEntry } from '../values/map.js';
import { Opaque } from '../values/objects.js';
import { type Value, toText } from '../values/value.js';
import { docValuesOf } from './doc-values.js';

/** A map from the names of mapped fields, which cannot be listed. */
class FieldMap extends JavaMap {
  constructor(
    private readonly document: ScriptDocument,
    private readonly read: (field: FieldType) => Value,
  ) {
    super(undefined, 'Map', refuseChanges());
  }

  override get size(): number {
    throw javaError('UnsupportedOperationException');
  }

  override has(name: Value): boolean {
    return this.document.shard.index.mapping.field(toText(name)) !== undefined;
  }

  override get(name: Value): Value {
    const field = this.document.shard.index.mapping.field(toText(name));
    if (!field) throw illegalArgument(`No field found for [${name}] in mapping with types []`);
    return this.read(field);
  }

  override entries(): MapEntry[] {
    throw javaError('UnsupportedOperationException');
  }
}

export function fieldValues({ shard, doc }: ScriptDocument, field: FieldType): readonly FieldValue[] {
  return shard.reader.indexed(doc).fields.get(field.name)?.values ?? [];
}

function warnOfType(key: Value): void {
  if (key === '_type')
    warnIn(WARNS_OF_TYPES_IN_SCRIPTS, '[types removal] Looking up doc types [_type] in scripts is deprecated.');
}

/** The variable `ctx`, as a view of the caller's map. */
export class WriteContext extends JavaMap {
  override get(key: Value): Value {
    warnOfType(key);
    return super.get(key);
  }
}

/** The variable `doc`. */
export function docLookup(document: ScriptDocument): JavaMap {
  return new FieldMap(document, (field) => {
    warnOfType(field.name);
    field.checkUse?.('script');
    if (!['dense_vector', 'knn_vector'].includes(field.type)) field.requireFieldData();
    return docValuesOf(field, fieldValues(document, field), document.shard.node.dialect);
  });
}

function storedFields(document: ScriptDocument): JavaMap {
  const { fields } = document.shard.reader.indexed(document.doc);
  return new FieldMap(document, (field) => {
    const values = fields.get(field.name)?.[field.name === '_id' ? 'values' : 'stored'] ?? [];
    return new Opaque(
      'FieldLookup',
      values.map((value) => fromJson(typeof value === 'string' ? value : field.formatValue(value))),
    );
  });
}

function sourceLookup({ shard, doc }: ScriptDocument): JavaMap {
  const source = mapFromJson(shard.reader.stored(doc).source ?? {});
  return shard.node.dialect.get(HAS_READ_ONLY_SOURCE) ? new JavaMap(source.table, 'Map', refuseChanges()) : source;
}

const LOOKUPS = new Map<Value, (document: ScriptDocument) => Value>([
  ['doc', docLookup],
  ['_doc', docLookup],
  ['_fields', storedFields],
  ['_source', sourceLookup],
]);

/** A script's `params` with the document's `_source`, `_fields` and `doc` among them, each built when first asked for. */
export class DocumentParams extends JavaMap {
  private readonly built = new Map<Value, Value>();

  constructor(
    table: EntryTable,
    private readonly document: ScriptDocument,
  ) {
    super(table);
  }

  override has(key: Value): boolean {
    return LOOKUPS.has(key) || super.has(key);
  }

  override get(key: Value): Value {
    const build = LOOKUPS.get(key);
    if (build && !this.built.has(key)) this.built.set(key, build(this.document));
    return this.built.get(key) ?? super.get(key);
  }
}
