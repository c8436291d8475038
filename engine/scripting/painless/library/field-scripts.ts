// What the script of a runtime field calls by its bare name, and the accessors that any script on a document has.
import { illegalArgument, unsupported } from '../../../errors.js';
import type { FieldType } from '../../../mapping/field-type.js';
import { docValuesOf } from '../../documents/doc-values.js';
import { fieldValues } from '../../documents/lookups.js';
import { fromJson, listOf, mapOf } from '../../values/conversions.js';
import { type FieldScriptHost, type ScriptDocument, running } from '../../values/execution.js';
import { JavaList } from '../../values/list.js';
import type { JavaMap } from '../../values/map.js';
import { Opaque } from '../../values/objects.js';
import { type Value, javaDouble, javaFloat, numberOf } from '../../values/value.js';
import { type ClassDefinition, type GeneratedMember, defineClass } from './class-definition.js';

type Extractor = ReturnType<FieldScriptHost['grok']>;

const PLACE = { in: 'org.elasticsearch.script', contexts: [] };

function host(): FieldScriptHost {
  const { fieldScript } = running();
  if (!fieldScript) throw unsupported('running the script of a field outside a field');
  return fieldScript;
}

const EXTRACTORS: GeneratedMember[] = [
  [
    'static NamedGroupExtractor grok(String)',
    (pattern: string) => new Opaque('NamedGroupExtractor', host().grok(pattern)),
  ],
  ...['String', 'String,String'].map((parameters): GeneratedMember => [
    `static NamedGroupExtractor dissect(${parameters})`,
    (pattern: string, separator = '') => new Opaque('NamedGroupExtractor', host().dissect(pattern, separator)),
  ]),
];

function emitterClass(name: string, ...emitters: GeneratedMember[]): ClassDefinition {
  return defineClass(`${name}FieldScript`, { ...PLACE, takesNull: name === 'Composite' ? 'emit' : '' }, {}, () => [
    ...emitters,
    ...EXTRACTORS,
  ]);
}

function emitter(type: string, box: (value: never) => Value = (value) => value): GeneratedMember {
  return [`static void emit(${type})`, (value: never) => host().emit(box(value))];
}

const POINT_EMITTER: GeneratedMember = [
  'static void emit(double,double)',
  (lat: number, lon: number) => host().emit(listOf([javaDouble(lon), javaDouble(lat)])),
];

/** The values of a field, in their mapped type. A text has no doc values, and is read from the source. */
function accessedValues(document: ScriptDocument, field: FieldType): Value[] {
  const { shard, doc } = document;
  if (field.kind === 'text') {
    const entry = shard.reader.indexed(doc).fields.get(field.name) as { texts?: string[] } | undefined;
    return entry?.texts?.map(fromJson) ?? [];
  }
  if (field.kind === 'ip' || field.kind === 'other')
    throw unsupported(`[field] on a [${field.type}] field in a script`);
  const { items } = docValuesOf(field, fieldValues(document, field), shard.node.dialect);
  if (['integer', 'short', 'byte'].includes(field.type)) return items.map(Number);
  return field.type.endsWith('float') && field.type !== 'scaled_float'
    ? items.map((item) => javaFloat(numberOf(item) ?? 0))
    : items;
}

class Accessor extends JavaList {
  constructor(
    readonly name: string,
    values: Value[],
  ) {
    super(values, 'Field');
  }
}

function access(name: string): Accessor {
  const { document, context } = running();
  if (!document) throw unsupported(`[field] in a script of the [${context}] context`);
  const field = document.shard.index.mapping.field(name);
  return new Accessor(name, field ? accessedValues(document, field) : []);
}

export const FIELD_SCRIPT_CLASSES = [
  emitterClass('Boolean', emitter('boolean')),
  emitterClass('Date', emitter('long')),
  emitterClass('Double', emitter('double', javaDouble)),
  emitterClass('Ip', emitter('String')),
  emitterClass('Long', emitter('long')),
  emitterClass('String', emitter('String')),
  emitterClass('GeoPoint', POINT_EMITTER),
  defineClass('DerivedFieldScript', PLACE, {}, () => [emitter('def'), POINT_EMITTER]),
  emitterClass(
    'Composite',
    ['static void emit(String,def)', (key: string, value: Value) => host().emit(mapOf([[key, value]]))],
    ['static void emit(Map)', (values: JavaMap | null) => values && host().emit(values)],
  ),
  defineClass('NamedGroupExtractor', { in: 'org.elasticsearch.runtimefields', contexts: [] }, {}, () => [
    [
      'Map extract(String)',
      (self: Opaque<Extractor>, text: string) => {
        const found = self.content(text);
        return found && mapOf(found);
      },
    ],
  ]),
  defineClass('DocBasedScript', PLACE, {}, () => [
    ['static Field field(String)', access],
    ['static def $(String,def)', (name: string, fallback: Value) => access(name).items[0] ?? fallback],
  ]),
  defineClass(
    'Field',
    { ...PLACE, in: 'org.elasticsearch.script.field', extends: ['Iterable'], lacksOthers: true },
    {},
    () => [
      ['String getName()', (self: Accessor) => self.name],
      ['boolean isEmpty()', (self: Accessor) => self.items.length === 0],
      ['int size()', (self: Accessor) => self.items.length],
      ['def get(def)', (self: Accessor, fallback: Value) => self.items[0] ?? fallback],
      [
        'def get(int,def)',
        (self: Accessor, at: number, fallback: Value) => {
          if (at < 0) throw illegalArgument(`index [${at}] is negative`);
          return self.items[at] ?? fallback;
        },
      ],
    ],
  ),
];
