import {
  EXCLUDES_SOURCE_VECTORS,
  HAS_SPARSE_INDEX_OPTIONS,
  HAS_SPARSE_VECTORS,
} from '../../dialects/traits/vectors.js';
import { illegalArgument } from '../../errors.js';
import { ObjectReader, tokenName } from '../../json/object-reader.js';
import { type Json, type JsonObject, entriesOf, isNumber, isObject } from '../../json/value.js';
import { javaText, mapperParsing } from '../errors.js';
import { FLOAT } from './number-kinds.js';
import { META, differs, flag } from './parameters.js';
import { encodeStrength } from './rank-feature.js';
import type { FieldSite, TypeSpec } from './type-spec.js';

/** Which tokens of a query count as noise: those that are this many times commoner than most, and this weak. */
export interface Pruning {
  frequencyRatio: number;
  weightShare: number;
  keepsOnlyPruned: boolean;
}

export function readPruning(json: JsonObject = {}): Pruning {
  const reader = new ObjectReader(json, 'pruning_config');
  const frequencyRatio = reader.number('tokens_freq_ratio_threshold') ?? 5;
  const weightShare = reader.number('tokens_weight_threshold') ?? 0.4;
  const keepsOnlyPruned = reader.boolean('only_score_pruned_tokens') ?? false;
  reader.finish();
  if (frequencyRatio < 1 || frequencyRatio > 100)
    throw illegalArgument(`[tokens_freq_ratio_threshold] must be between [1] and [100], got ${frequencyRatio}`);
  if (weightShare < 0 || weightShare > 1) throw illegalArgument('[tokens_weight_threshold] must be between 0 and 1');
  return { frequencyRatio, weightShare, keepsOnlyPruned };
}

/** Options that only repeat the defaults are not kept. */
function readIndexOptions(value: Json): Json {
  const reader = new ObjectReader(value, 'index_options', { invalid: mapperParsing });
  const [prune, config] = [reader.boolean('prune'), reader.object('pruning_config')];
  reader.finish();
  if (config && !prune)
    throw illegalArgument('[index_options] field [pruning_config] should only be set if [prune] is set to true');
  return prune && JSON.stringify(readPruning(config)) === JSON.stringify(readPruning()) ? null : value;
}

function weightsOf(value: Json): [token: string, weight: number][] {
  if (!isObject(value))
    throw illegalArgument(
      `[sparse_vector] fields must be json objects, expected a START_OBJECT but got: ${tokenName(value)}`,
    );
  return entriesOf(value).flatMap(([token, weight]): [string, number][] => {
    if (isNumber(weight) || typeof weight === 'string') return [[token, Number(FLOAT.fromSource(weight, true))]];
    if (weight === null) return [];
    throw illegalArgument(
      `[sparse_vector] fields take hashes that map a feature to a strictly positive float, but got unexpected token ${tokenName(weight)}`,
    );
  });
}

const excludesVectors = ({ context }: FieldSite): boolean => context.node.dialect.get(EXCLUDES_SOURCE_VECTORS);

export const sparseVector: TypeSpec = {
  kind: 'other',
  when: HAS_SPARSE_VECTORS,
  failure: 'bare',
  parameters: {
    store: flag(excludesVectors, { conflict: differs('store') }),
    index_options: { read: readIndexOptions, fallback: null, when: HAS_SPARSE_INDEX_OPTIONS },
    meta: META,
  },
  build: ({ name }) => ({
    stored: false,
    parseValue: javaText,
    requireFieldData() {
      throw illegalArgument('[sparse_vector] fields do not support sorting, scripting or aggregating');
    },
    index(value, document) {
      for (const [token, weight] of value === null ? [] : weightsOf(value)) {
        const key = `${name}.${token}`;
        const strength = encodeStrength(weight, token, name);
        const earlier = document.fields.get(key)?.values;
        // A token of several vectors keeps its greatest weight.
        if (earlier) earlier[0] = Math.max(Number(earlier[0]), strength);
        else {
          document.addValue(key, strength);
          document.addTerm(name, token);
        }
      }
    },
  }),
};
