import type { Trait } from '../../../dialects/trait.js';
import {
  HAS_DOC_VALUE_LISTS,
  LONG_DOC_VALUES_HAVE_DATES,
  WARNS_OF_DATE_GETTERS,
  WARNS_OF_DOC_VALUE_LISTS,
} from '../../../dialects/traits/scripting.js';
import { illegalArgument } from '../../../errors.js';
import { arcDistance, planeDistance } from '../../../geo/distance.js';
import { decodeGeohash } from '../../../geo/geohash.js';
import type { GeoPoint } from '../../../geo/point.js';
import { type DocValues, dateValue } from '../../documents/doc-values.js';
import { running, warnIn } from '../../values/execution.js';
import { nonNull } from '../../values/java-error.js';
import { JavaList } from '../../values/list.js';
import type { Opaque } from '../../values/objects.js';
import { type Value, javaDouble, numberOf } from '../../values/value.js';
import { type GeneratedMember, defineClass } from './class-definition.js';

const FIELD_DATA = { in: 'org.elasticsearch.index.fielddata', extends: ['ScriptDocValues'] };

function pointOf(point: Value): GeoPoint {
  return (nonNull(point) as Opaque<GeoPoint>).content;
}

/** In the eras without the getter, the server takes its name for an index into the list. */
function requireGetter(era: Trait<boolean>, name: string): void {
  if (!running().node.dialect.get(era)) throw illegalArgument(`Illegal list shortcut value [${name}].`);
}

function asDate(value: Value): Value {
  const millis = numberOf(value);
  return millis === undefined ? value : dateValue({ millis, nanos: 0 }, running().node.dialect);
}

function dateGetter(self: DocValues, name: 'Date' | 'Dates'): void {
  requireGetter(LONG_DOC_VALUES_HAVE_DATES, name.toLowerCase());
  const ofNumbers = 'on numeric fields is deprecated. Use a date field to get dates.';
  const ofDates = `is no longer necessary on date fields as ${name === 'Date' ? 'the value is now a date' : 'the values are now dates'}.`;
  warnIn(WARNS_OF_DATE_GETTERS, `get${name} ${self.className.endsWith('Longs') ? ofNumbers : ofDates}`);
}

const DATE_GETTERS: GeneratedMember[] = [
  ['def getDate()', (self: DocValues) => (dateGetter(self, 'Date'), asDate(self.value))],
  ['List getDates()', (self: DocValues) => (dateGetter(self, 'Dates'), new JavaList(self.items.map(asDate)))],
];

function allValues(self: DocValues): DocValues {
  requireGetter(HAS_DOC_VALUE_LISTS, 'values');
  warnIn(
    WARNS_OF_DOC_VALUE_LISTS,
    "Deprecated getValues used, the field is a list and should be accessed directly. For example, use doc['foo'] instead of doc['foo'].values.",
  );
  return self;
}

function distanceMembers(name: string, measure: typeof arcDistance): GeneratedMember[] {
  const distance = (self: DocValues, lat: number, lon: number): number => measure(pointOf(self.value), { lat, lon });
  return [
    [`double ${name}(double,double)`, distance],
    [
      `double ${name}WithDefault(double,double,double)`,
      (self: DocValues, lat: number, lon: number, fallback: number) =>
        self.size === 0 ? fallback : distance(self, lat, lon),
    ],
  ];
}

function geohashDistance(self: DocValues, hash: string): number {
  return arcDistance(pointOf(self.value), decodeGeohash(hash));
}

export const DOC_VALUE_CLASSES = [
  defineClass(
    'ScriptDocValues',
    { in: FIELD_DATA.in, extends: ['List'] },
    {
      'def getValue()': (self) => self.value,
      'List getValues()': allValues,
    },
  ),
  ...['Strings', 'Doubles', 'Booleans', 'BytesRefs'].map((kind) => defineClass(`ScriptDocValues.${kind}`, FIELD_DATA)),
  ...['Longs', 'Dates'].map((kind) => defineClass(`ScriptDocValues.${kind}`, FIELD_DATA, {}, () => DATE_GETTERS)),
  defineClass(
    'ScriptDocValues.GeoPoints',
    FIELD_DATA,
    {
      'double getLat()': (self) => pointOf(self.value).lat,
      'double getLon()': (self) => pointOf(self.value).lon,
      'double[] getLats()': (self) => self.items.map((point) => javaDouble(pointOf(point).lat)),
      'double[] getLons()': (self) => self.items.map((point) => javaDouble(pointOf(point).lon)),
      'double geohashDistance(String)': geohashDistance,
      'double geohashDistanceWithDefault(String,double)': (self, hash, fallback) =>
        self.size === 0 ? fallback : geohashDistance(self, hash),
    },
    () => [...distanceMembers('arcDistance', arcDistance), ...distanceMembers('planeDistance', planeDistance)],
  ),
  defineClass(
    'GeoPoint',
    { in: 'org.elasticsearch.common.geo' },
    {
      'double getLat()': (self) => self.content.lat,
      'double getLon()': (self) => self.content.lon,
    },
  ),
  defineClass(
    'BytesRef',
    { in: 'org.apache.lucene.util', lacksOthers: true },
    {
      'int getLength()': (self) => self.content.length,
      'String utf8ToString()': (self) => self.content.toString(),
      'boolean bytesEquals(BytesRef)': (self, other) => self.content.equals(other.content),
    },
  ),
  defineClass(
    'FieldLookup',
    { in: 'org.elasticsearch.search.lookup' },
    {
      'def getValue()': (self) => new JavaList(self.content).get(0),
      'List getValues()': (self) => new JavaList([...self.content]),
      'boolean isEmpty()': (self) => self.content.length === 0,
    },
  ),
];
