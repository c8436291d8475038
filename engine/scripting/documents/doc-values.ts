import type { Dialect } from '../../dialects/dialect.js';
import {
  DOC_DATE_CLASS,
  MISSING_DOC_VALUES_THROW,
  WARNS_OF_MISSING_DOC_VALUES,
} from '../../dialects/traits/scripting.js';
import { unsupported } from '../../errors.js';
import type { GeoPoint } from '../../geo/point.js';
import { doubleToString, jsonDouble } from '../../java/numbers.js';
import type { FieldType } from '../../mapping/field-type.js';
import type { FieldValue } from '../../store/reader.js';
import { type Instant, fromEpochNanos } from '../../time/instant.js';
import { UTC } from '../../time/zone.js';
import { JavaArray, refuseChanges } from '../values/collection.js';
import { warnIn } from '../values/execution.js';
import { javaError } from '../values/java-error.js';
import { JavaList } from '../values/list.js';
import { Opaque } from '../values/objects.js';
import { Temporal } from '../values/temporal.js';
import { type Value, javaDouble, javaFloat } from '../values/value.js';

const UNMODIFIABLE = refuseChanges('doc values are unmodifiable');

/** What `doc[field]` gives: the field's values in one document, in ascending order. */
export class DocValues extends JavaList {
  constructor(
    kind: string,
    items: Value[],
    /** What the older eras give for a document without a value. */
    private readonly fallback: Value | undefined,
  ) {
    super(items, `ScriptDocValues.${kind}`, UNMODIFIABLE);
  }

  get value(): Value {
    return this.get(0);
  }

  override get(index: number): Value {
    // The server answers from a buffer that earlier documents have filled.
    if (this.size > 0 && index >= this.size) throw unsupported('reading past the last value of a field in a script');
    if (this.size > 0) return super.get(index);
    if (this.fallback !== undefined) {
      warnIn(
        WARNS_OF_MISSING_DOC_VALUES,
        "returning default values for missing document values is deprecated. Set system property '-Des.scripting.exception_for_missing_value=true' to make behaviour compatible with future major versions!",
      );
      return this.fallback;
    }
    throw javaError(
      'IllegalStateException',
      "A document doesn't have a value for a field! Use doc[<field>].size()==0 to check if a document is missing a field!",
    );
  }
}

/** A `knn_vector` field has one value, which is an array. */
class KnnVectorValues extends DocValues {
  constructor(
    private readonly fieldName: string,
    vectors: readonly FieldValue[],
  ) {
    super(
      'KnnVectors',
      vectors.map((vector) => new JavaArray('float', (vector as number[]).map(javaFloat))),
      undefined,
    );
  }

  override get value(): Value {
    if (this.size > 0) return super.value;
    throw javaError(
      'IllegalStateException',
      `One of the document doesn't have a value for field '${this.fieldName}'. This can be avoided by checking if a document has a value for the field or not by doc['${this.fieldName}'].size() == 0 ? 0 : {your script}`,
    );
  }
}

export function dateValue(instant: Instant, dialect: Dialect): Temporal {
  const className = dialect.get(DOC_DATE_CLASS);
  return new Temporal('ZonedDateTime', instant, UTC, className === 'Long' ? 'JodaCompatibleZonedDateTime' : className);
}

function pointValue(point: GeoPoint): Value {
  const value = new Opaque('GeoPoint', point, ({ lat, lon }) => `${doubleToString(lat)}, ${doubleToString(lon)}`);
  return Object.assign(value, { toJson: () => ({ lat: jsonDouble(point.lat), lon: jsonDouble(point.lon) }) });
}

function bytesValue(base64: string): Value {
  const hex = (bytes: Buffer): string => `[${Array.from(bytes, (byte) => byte.toString(16)).join(' ')}]`;
  return Object.assign(new Opaque('BytesRef', Buffer.from(base64, 'base64'), hex), { toJson: () => base64 });
}

type Reading = [kind: string, convert: (value: FieldValue) => Value, fallback: Value];

function readingOf(field: FieldType, dialect: Dialect): Reading {
  const longs: Reading = ['Longs', (value) => BigInt(value as number), 0n];
  switch (field.kind) {
    case 'integer':
      return longs;
    case 'floating':
      return ['Doubles', (value) => javaDouble(Number(value)), javaDouble(0)];
    case 'boolean':
      return ['Booleans', (value) => value === 1, false];
    case 'date': {
      if (dialect.get(DOC_DATE_CLASS) === 'Long') return longs;
      const instant = (value: FieldValue): Instant =>
        field.type === 'date_nanos' ? fromEpochNanos(value as number) : { millis: Number(value), nanos: 0 };
      return ['Dates', (value) => dateValue(instant(value), dialect), dateValue(instant(0), dialect)];
    }
    case 'geo_point':
      return ['GeoPoints', (value) => pointValue(value as GeoPoint), null];
    case 'binary':
      return ['BytesRefs', (value) => bytesValue(String(value)), null];
    case 'ip':
      return ['Strings', (value) => String(field.formatValue(value)), null];
    case 'keyword':
    case 'text':
      return ['Strings', (value) => String(field.sortKeyOf ? field.formatValue(value) : value), null];
    default:
      if (field.type === 'dense_vector') return ['DenseVectors', (value) => new Opaque('DenseVector', value), null];
      throw unsupported(`reading a [${field.type}] field in a script`);
  }
}

export function docValuesOf(field: FieldType, values: readonly FieldValue[], dialect: Dialect): DocValues {
  if (field.type === 'knn_vector') return new KnnVectorValues(field.name, values);
  const [kind, convert, fallback] = readingOf(field, dialect);
  return new DocValues(kind, values.map(convert), dialect.get(MISSING_DOC_VALUES_THROW) ? undefined : fallback);
}
