import { HAS_LINEAR_RANK_FUNCTION } from '../../dialects/traits/queries.js';
import { contentParseError, illegalArgument } from '../../errors.js';
import { floatToString } from '../../java/numbers.js';
import { ObjectReader } from '../../json/object-reader.js';
import { type JsonObject } from '../../json/value.js';
import { declaredReader } from '../../rest/declared-reader.js';
import type { ShardContext } from '../../store/shard-context.js';
import type { Explanation } from '../query.js';
import { matched } from '../scoring/explanation.js';
import { type QueryParser, finishQuery } from './definition.js';
import { fieldOf } from './fields/lookup.js';
import { sum } from './lucene/doc-sets.js';
import { FeatureQuery } from './lucene/feature-query.js';
import { MatchNoneQuery } from './lucene/match-none-query.js';
import { valuesOf } from './lucene/predicate-query.js';

const float = Math.fround;

/** A feature keeps the top 17 bits of its float. */
const DROPPED_BITS = 15;

const PIVOT = 'k, pivot feature value that would give a score contribution equal to w/2';

interface FeatureFunction {
  name: string;
  settings: string;
  formula: string;
  parameters: Explanation[];
  score(value: number, weight: number): number;
}

/** Averages the bits of the values, which comes close to their geometric mean. */
function typicalValue(shard: ShardContext, field: string): number {
  const values = Array.from({ length: shard.reader.maxDoc }, (_, doc) => valuesOf<number>(shard, field, doc)).flat();
  if (values.length === 0) return 1;
  const codes = [...new Uint32Array(Float32Array.from(values).buffer)].map((bits) => bits >>> DROPPED_BITS);
  return new Float32Array(Uint32Array.of(Math.trunc(float(sum(codes) / codes.length)) << DROPPED_BITS).buffer)[0];
}

function required(reader: ObjectReader, key: string): number {
  const value = reader.number(key);
  if (value === undefined)
    throw contentParseError(`[feature] failed to parse field [${reader.owner}]`, illegalArgument(`Required [${key}]`));
  return float(value);
}

function positive(value: number, name: string): number {
  if (value > 0 && value < Infinity) return value;
  throw illegalArgument(`${name} must be > 0, got: ${floatToString(value)}`);
}

type FunctionReader = (reader: ObjectReader) => (typical: () => number) => FeatureFunction;

const FUNCTIONS: Record<string, FunctionReader> = {
  saturation(reader) {
    const given = reader.number('pivot');
    return (typical) => {
      const pivot = given === undefined ? typical() : positive(float(given), 'pivot');
      const score = (value: number, weight: number): number => weight * float(1 - float(pivot / float(value + pivot)));
      return {
        name: 'Saturation',
        settings: `pivot=${floatToString(pivot)}`,
        formula: 'w * S / (S + k)',
        parameters: [matched(pivot, PIVOT)],
        score,
      };
    };
  },
  log(reader) {
    const factor = required(reader, 'scaling_factor');
    return () => {
      if (!(factor >= 1)) throw illegalArgument(`scalingFactor must be >= 1, got: ${floatToString(factor)}`);
      const score = (value: number, weight: number): number => weight * Math.log(float(factor + value));
      return {
        name: 'Log',
        settings: `scalingFactor=${floatToString(factor)}`,
        formula: 'w * log(a + S)',
        parameters: [matched(factor, 'a, scaling factor')],
        score,
      };
    };
  },
  sigmoid(reader) {
    const [pivot, exponent] = [required(reader, 'pivot'), required(reader, 'exponent')];
    return () => {
      const power = positive(pivot, 'pivot') ** positive(exponent, 'exp');
      const parameters = [
        matched(pivot, PIVOT),
        matched(exponent, 'a, exponent, higher values make the function grow slower before k and faster after k'),
      ];
      const score = (value: number, weight: number): number => weight * (1 - power / (value ** exponent + power));
      return {
        name: 'Sigmoid',
        settings: `pivot=${floatToString(pivot)}, a=${floatToString(exponent)}`,
        formula: 'w * S^a / (S^a + k^a)',
        parameters,
        score,
      };
    };
  },
  linear: () => () => ({
    name: 'Linear',
    settings: '',
    formula: 'w * S',
    parameters: [],
    score: (value, weight) => weight * value,
  }),
};

export const rankFeature: QueryParser = (body, context) => {
  const reader = declaredReader(body, 'feature', context.node);
  const name = reader.text('field') ?? '';
  reader.require('field');
  const kinds = Object.keys(FUNCTIONS).filter(
    (kind) => reader.has(kind) && (kind !== 'linear' || context.node.dialect.get(HAS_LINEAR_RANK_FUNCTION)),
  );
  if (kinds.length > 1)
    throw contentParseError(
      'Failed to build [feature] after last required field arrived',
      illegalArgument('Can only specify one of [log], [saturation] and [sigmoid]'),
    );
  const [kind = 'saturation'] = kinds;
  const parseFunction = (json: JsonObject): ReturnType<(typeof FUNCTIONS)[string]> => {
    const settings = declaredReader(json, kind, context.node);
    const bind = FUNCTIONS[kind](settings);
    settings.finish();
    return bind;
  };
  const bindFunction = reader.parsedObject(kind, parseFunction) ?? parseFunction({});

  return finishQuery(reader, context, ({ shard }) => {
    const own = fieldOf(shard, name);
    const dot = name.lastIndexOf('.');
    const group = own ? undefined : fieldOf(shard, name.slice(0, Math.max(0, dot)));
    if (!own && group?.type !== 'rank_features') return new MatchNoneQuery(shard);
    if (own && own.type !== 'rank_feature') {
      throw illegalArgument(
        `[rank_feature] query only works on [rank_feature] fields and features of [rank_features] fields, not [${own.type}]`,
      );
    }
    if (kind === 'log' && own?.params.positive_score_impact === false) {
      throw illegalArgument(
        'Cannot use the [log] function with a field that has a negative score impact as it would trigger negative scores',
      );
    }
    const key = own?.name ?? name;
    const [field, feature] = group ? [group.name, name.slice(dot + 1)] : ['_feature', name];
    const chosen = bindFunction(() => typicalValue(shard, key));
    const label = {
      luceneName: 'FeatureQuery',
      text: `FeatureQuery(field=${field}, feature=${feature}, function=${chosen.name}Function(${chosen.settings}))`,
    };
    const description = `${chosen.name} function on the ${field} field for the ${feature} feature, computed as ${chosen.formula} from:`;
    return new FeatureQuery<number>(shard, label, key, ([value], weight) =>
      matched(chosen.score(value, weight), description, [
        matched(weight, 'w, weight of this function'),
        ...chosen.parameters,
        matched(value, 'S, feature value'),
      ]),
    );
  });
};
