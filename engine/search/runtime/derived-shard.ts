import { type Json, type JsonObject, isIntegerLiteral, isNumber, isScalar } from '../../json/value.js';
import {
  type EmittedValue,
  type TypeSampler,
  derivedFieldTypes,
  readDerivedFields,
  valuesInText,
} from '../../mapping/runtime/derived-fields.js';
import type { ShardContext } from '../../store/shard-context.js';
import { withComputedFields } from './computed-reader.js';

const STARTS_AS_DATE = /^\d{4}-\d\d-\d\d(T|$)/;

/** As dynamic mapping would have it. */
function typeOf(value: Json): string {
  if (isNumber(value)) return isIntegerLiteral(value) ? 'long' : 'float';
  if (typeof value === 'boolean') return 'boolean';
  if (!isScalar(value)) return 'object';
  return STARTS_AS_DATE.test(value) ? 'date' : 'text';
}

function firstValue({ reader }: ShardContext, objectField: string, path: string): Json | undefined {
  for (let doc = 0; doc < reader.maxDoc; doc++) {
    const texts = (reader.isLive(doc) && reader.indexed(doc).fields.get(objectField)?.stored) || [];
    const values = (texts as EmittedValue[]).flatMap(({ emitted }) => valuesInText(emitted, path, true));
    const found = values.find((value) => value !== null);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** The shard with the derived fields of its mapping and of a request. These replace those, but never a mapped field. */
export function withDerivedFields(given: ShardContext, json: JsonObject | undefined): ShardContext {
  const { index } = given;
  const { context, types } = index.mapping;
  const kept = [...types.values()].flatMap(({ definition }) => [...(definition.options.runtime ?? [])]);
  if (!json && kept.length === 0) return given;
  const isFree = (name: string): boolean =>
    !index.mapping.fieldNames(name).includes(name) || kept.some(([own]) => own === name);
  const requested = [...readDerivedFields(json ?? {}, context)].filter(([name]) => isFree(name));
  const sample: TypeSampler = (objectField, path) => {
    const value = firstValue(shard, objectField, path);
    return value === undefined ? undefined : typeOf(value);
  };
  const mapping = index.mapping.withFields(derivedFieldTypes(new Map([...kept, ...requested]), context, sample));
  const shard: ShardContext = withComputedFields({ ...given, index: { ...index, mapping } });
  return shard;
}
