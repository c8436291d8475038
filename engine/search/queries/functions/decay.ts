import { EngineError, illegalArgument, parseError, parsingError, unsupported } from '../../../errors.js';
import { arcDistance, parseDistance } from '../../../geo/distance.js';
import { type GeoPoint, parseGeoPoint } from '../../../geo/point.js';
import { doubleToString } from '../../../java/numbers.js';
import { moveTo, moveToEnd } from '../../../json/cursor.js';
import { ObjectReader } from '../../../json/object-reader.js';
import { parseJson } from '../../../json/parse.js';
import { stringifyJson } from '../../../json/stringify.js';
import { TokenReader } from '../../../json/token-reader.js';
import { isObject } from '../../../json/value.js';
import type { FieldType } from '../../../mapping/field-type.js';
import { parseDuration } from '../../../node/units.js';
import type { FieldValue } from '../../../store/reader.js';
import { matched } from '../../scoring/explanation.js';
import { fieldOf, holdsNumbers } from '../fields/lookup.js';
import { sum } from '../lucene/doc-sets.js';
import { valuesOf } from '../lucene/predicate-query.js';
import type { ScoreFunctionParser } from './score-function.js';

interface Curve {
  /** The constant with which the curve comes down to `decay` at the distance `scale`. */
  constant(scale: number, decay: number): number;
  at(distance: number, constant: number): number;
  describe(distance: string, constant: number, nameTag: string): string;
}

/** How far a field's values are from the origin, in the unit of `scale` and `offset`. */
interface Metric {
  scale: number;
  offset: number;
  distance(value: FieldValue): number;
  describe(values: readonly FieldValue[]): string;
}

const MULTI_VALUE_MODES = new Map<string, (ascending: number[]) => number>([
  ['MIN', (distances) => distances[0]],
  ['MAX', (distances) => distances[distances.length - 1]],
  ['SUM', sum],
  ['AVG', (distances) => sum(distances) / distances.length],
  ['MEDIAN', (distances) => (distances[(distances.length - 1) >> 1] + distances[distances.length >> 1]) / 2],
]);

function lineMetric(origin: number, scale: number, offset: number): Metric {
  const describeOne = (value: FieldValue): string =>
    `Math.max(Math.abs(${doubleToString(Number(value))}(=doc value) - ${doubleToString(origin)}(=origin))) - ${doubleToString(offset)}(=offset), 0)`;
  return {
    scale,
    offset,
    distance: (value) => Math.abs(Number(value) - origin),
    describe: (values) => `[${values.length === 0 ? '0.0' : values.map(describeOne).join(', ')}]`,
  };
}

function numberMetric(reader: ObjectReader): Metric {
  const [origin, scale] = [reader.number('origin'), reader.number('scale')];
  if (origin === undefined || scale === undefined)
    throw parseError('both [scale] and [origin] must be set for numeric fields.');
  return lineMetric(origin, scale, reader.number('offset') ?? 0);
}

function dateMetric(reader: ObjectReader, field: FieldType): Metric {
  const scale = reader.string('scale');
  if (scale === undefined) throw parseError('[scale] must be set for date fields.');
  const origin = Number(field.parseValue(reader.string('origin') ?? 'now'));
  const offset = parseDuration(reader.string('offset') ?? '0d', 'DecayFunctionParser.offset');
  return lineMetric(origin, parseDuration(scale, 'DecayFunctionParser.scale'), offset);
}

function geoMetric(reader: ObjectReader): Metric {
  const [point, scale] = [reader.raw('origin'), reader.string('scale')];
  if (point === undefined || scale === undefined) throw parseError('[origin] and [scale] must be set for geo fields.');
  const origin = parseGeoPoint(point);
  const offset = parseDistance(reader.string('offset') ?? '0km');
  const show = ({ lat, lon }: GeoPoint): string => `${doubleToString(lat)}, ${doubleToString(lon)}`;
  const describeOne = (value: FieldValue): string =>
    `Math.max(arcDistance(${show(value as GeoPoint)}(=doc value),${show(origin)}(=origin)) - ${doubleToString(offset)}(=offset), 0)`;
  return {
    scale: parseDistance(scale),
    offset,
    distance: (value) => arcDistance(origin, value as GeoPoint),
    describe: (values) => ` of: [${values.length === 0 ? '0.0' : values.map(describeOne).join(', ')}]`,
  };
}

function readMetric(reader: ObjectReader, field: FieldType): Metric {
  if (field.type === 'date_nanos') throw unsupported('decay functions on [date_nanos] fields');
  if (field.kind === 'date') return dateMetric(reader, field);
  if (field.kind === 'geo_point') return geoMetric(reader);
  if (holdsNumbers(field) && field.type !== 'scaled_float') return numberMetric(reader);
  throw parsingError(`field [${field.name}] is of type [${field.type}], but only numeric types are supported.`);
}

const DECAY_KEYS = ['origin', 'scale', 'offset', 'decay'];

function decayFunction(curve: Curve): ScoreFunctionParser {
  return (body, _node, functionName) => {
    const outer = new ObjectReader(body, 'decay');
    const mode = outer.string('multi_value_mode')?.toUpperCase() ?? 'MIN';
    const pick = MULTI_VALUE_MODES.get(mode);
    if (!pick) throw illegalArgument(`Illegal sort mode: ${mode.toLowerCase()}`);
    const entries = outer.takeRest();
    const stray = entries.find(([, options]) => !isObject(options));
    if (stray) moveTo(body, stray[0]);
    else moveToEnd(body);
    if (stray || entries.length === 0) throw parsingError('malformed score function score parameters.');
    const [name, options] = entries[entries.length - 1];

    return (shard) => {
      const field = fieldOf(shard, name);
      if (!field) throw parsingError(`unknown field [${name}]`).with({ position: { line: 1, col: 0 } });
      // The server keeps the options as text, and parses that on the shard.
      const kept = parseJson(stringifyJson(options), { positions: true });
      const complaint = (key: string): EngineError => parseError(`parameter [${key}] not supported!`);
      const reader = new TokenReader(kept, name, complaint, { takesAnyToken: true });
      for (const key of Object.keys(reader.source)) if (!DECAY_KEYS.includes(key)) throw reader.unknownKey(key);
      const [metric, decay] = [readMetric(reader, field), reader.number('decay') ?? 0.5];
      field.requireFieldData();
      if (metric.scale <= 0) throw illegalArgument('function_score : scale must be > 0.0.');
      if (decay <= 0 || decay >= 1) throw illegalArgument('function_score : decay must be in the range [0..1].');
      if (metric.offset < 0) throw illegalArgument('function_score : offset must be > 0.0');
      const constant = curve.constant(metric.scale, decay);

      const value = (doc: number): number => {
        const distances = valuesOf(shard, field.name, doc).map((given) =>
          Math.max(0, metric.distance(given) - metric.offset),
        );
        return curve.at(distances.length === 0 ? 0 : pick(distances.sort((left, right) => left - right)), constant);
      };
      const tag = functionName === undefined ? '' : `, _name: ${functionName}`;
      const describe = (doc: number): string =>
        curve.describe(mode + metric.describe(valuesOf(shard, field.name, doc)), constant, tag);
      return {
        value,
        explain: (doc) => matched(value(doc), `Function for field ${name}:`, [matched(value(doc), describe(doc))]),
      };
    };
  };
}

export const gauss = decayFunction({
  constant: (scale, decay) => (0.5 * scale ** 2) / Math.log(decay),
  at: (distance, constant) => Math.exp((0.5 * distance ** 2) / constant),
  describe: (distance, constant, tag) => `exp(-0.5*pow(${distance},2.0)/${doubleToString(-constant)}${tag})`,
});

export const exponential = decayFunction({
  constant: (scale, decay) => Math.log(decay) / scale,
  at: (distance, constant) => Math.exp(constant * distance),
  describe: (distance, constant, tag) => `exp(- ${distance} * ${doubleToString(-constant)}${tag})`,
});

export const linear = decayFunction({
  constant: (scale, decay) => scale / (1 - decay),
  at: (distance, constant) => Math.max(0, (constant - distance) / constant),
  describe: (distance, constant, tag) =>
    `max(0.0, ((${doubleToString(constant)} - ${distance})/${doubleToString(constant)}${tag})`,
});
