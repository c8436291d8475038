import { SEVERAL_TYPES } from '../../../dialects/traits/mapping.js';
import { SEEDS_BY_SEQUENCE_NUMBER, WARNS_OF_SEED_WITHOUT_FIELD } from '../../../dialects/traits/queries.js';
import { illegalArgument, parsingError, unsupported } from '../../../errors.js';
import { stringHash } from '../../../java/hash-order.js';
import { murmur3Bytes } from '../../../java/murmur3.js';
import { doubleToString } from '../../../java/numbers.js';
import { stringifyJson } from '../../../json/stringify.js';
import { type Json, isIntegerLiteral } from '../../../json/value.js';
import type { FieldType } from '../../../mapping/field-type.js';
import type { FieldValue } from '../../../store/reader.js';
import type { ShardContext } from '../../../store/shard-context.js';
import { matched } from '../../scoring/explanation.js';
import { queryReader } from '../definition.js';
import { fieldOf } from '../fields/lookup.js';
import { valuesOf } from '../lucene/predicate-query.js';
import { type ScoreFunctionParser, nameTag } from './score-function.js';

const SCORE_STEPS = 2 ** 24;

function longHash(value: number | bigint): number {
  return Number(BigInt.asIntN(32, BigInt(value) ^ (BigInt(value) >> 32n)));
}

function mix(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

function readSeed(seed: Json | undefined): number | undefined {
  if (seed === undefined) return undefined;
  if (typeof seed === 'string') return stringHash(seed);
  if (!isIntegerLiteral(seed))
    throw parsingError(`random_score seed must be an int/long or string, not '${stringifyJson(seed)}'`);
  return typeof seed === 'number' && seed === (seed | 0) ? seed : longHash(seed);
}

function sourceField(shard: ShardContext, given: string | undefined): FieldType | undefined {
  const { node, index } = shard;
  const name = given ?? (node.dialect.get(SEEDS_BY_SEQUENCE_NUMBER) ? '_seq_no' : undefined);
  if (name === undefined && node.dialect.get(WARNS_OF_SEED_WITHOUT_FIELD)) {
    node.deprecate(
      'As of version 7.0 Elasticsearch will require that a [field] parameter is provided when a [seed] is set',
    );
  }
  if (index.mapping.typeNames.length === 0) return undefined;
  const field = fieldOf(shard, name ?? (node.dialect.get(SEVERAL_TYPES) ? '_uid' : '_id'));
  if (!field)
    throw illegalArgument(
      `Field [${name}] is not mapped on [[${index.name}/${index.uuid}]] and cannot be used as a source of random numbers.`,
    );
  if (field.kind === 'ip' || field.kind === 'geo_point' || field.kind === 'binary')
    throw unsupported(`random scores from a [${field.type}] field`);
  field.requireFieldData();
  return field;
}

/** With a seed, a document's score is a hash of the field's first value, the seed, the index's name and the shard. */
export const randomScore: ScoreFunctionParser = (body, node, functionName) => {
  const reader = queryReader(body, 'random_score');
  const [seed, name] = [
    readSeed(reader.raw('seed')),
    node.dialect.get(WARNS_OF_SEED_WITHOUT_FIELD) ? reader.string('field') : undefined,
  ];
  reader.finish();
  return (shard) => {
    if (seed !== undefined && !node.dialect.get(WARNS_OF_SEED_WITHOUT_FIELD))
      throw unsupported('the seeded random scores of this release');
    const field = seed === undefined ? undefined : sourceField(shard, name);
    const usedSeed = seed ?? longHash(Math.trunc(node.now()));
    const salted = mix(usedSeed ^ ((stringHash(shard.index.name) << 10) | shard.shardId));
    const textOf = (given: FieldValue): string =>
      field?.kind === 'floating' ? doubleToString(Number(given)) : String(given);
    const hashOf = (given: FieldValue | undefined): number =>
      given === undefined ? salted : murmur3Bytes(Buffer.from(textOf(given)), salted);
    const value = (doc: number): number =>
      ((field ? hashOf(valuesOf(shard, field.name, doc)[0]) : mix(doc ^ salted)) & (SCORE_STEPS - 1)) / SCORE_STEPS;
    const description = `random score function${nameTag(functionName)} (seed: ${usedSeed}, field: ${field?.name ?? null})`;
    return { value, explain: (doc) => matched(value(doc), description) };
  };
};
