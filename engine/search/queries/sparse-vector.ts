import { HAS_SPARSE_INDEX_OPTIONS } from '../../dialects/traits/vectors.js';
import { illegalArgument, parsingError } from '../../errors.js';
import { type JsonObject, entriesOf, isNumber, isObject, numberValue } from '../../json/value.js';
import type { FieldType } from '../../mapping/field-type.js';
import { type Pruning, readPruning } from '../../mapping/types/sparse-vector.js';
import { declaredReader } from '../../rest/declared-reader.js';
import type { ShardContext } from '../../store/shard-context.js';
import { type QueryParser, finishQuery } from './definition.js';
import { fieldOf } from './fields/lookup.js';
import { BooleanQuery } from './lucene/boolean-query.js';
import { boosted } from './lucene/boost-query.js';
import { MatchNoneQuery } from './lucene/match-none-query.js';
import { tokenWeightQuery } from './vectors/token-weight.js';

type WeightedToken = [token: string, weight: number];

function readTokens(json: JsonObject): WeightedToken[] {
  return entriesOf(json).map(([token, weight]) => {
    if (isNumber(weight)) return [token, Math.fround(numberValue(weight))];
    throw parsingError(`weight must be a number, was [${String(weight)}]`);
  });
}

function pruned({ reader }: ShardContext, field: string, tokens: WeightedToken[], pruning: Pruning): WeightedToken[] {
  const averageFrequency = (reader.fieldStatistics(field)?.sumDocFreq ?? 0) / reader.terms(field).length;
  const best = Math.max(...tokens.map(([, weight]) => weight));
  const matters = ([token, weight]: WeightedToken): boolean => {
    const frequency = reader.postings(field, token)?.docs.length ?? 0;
    const isRare = frequency < pruning.frequencyRatio * averageFrequency;
    return frequency > 0 && (isRare || weight > pruning.weightShare * best);
  };
  return tokens.filter((token) => matters(token) !== pruning.keepsOnlyPruned);
}

/** How the field's mapping prunes a query that does not say. */
function mappedPruning({ node }: ShardContext, { type, params }: FieldType): Pruning | undefined {
  if (type !== 'sparse_vector' || !node.dialect.get(HAS_SPARSE_INDEX_OPTIONS)) return undefined;
  const { prune = true, pruning_config: config } = isObject(params.index_options)
    ? params.index_options
    : ({} as JsonObject);
  return String(prune) === 'true' ? readPruning(isObject(config) ? config : undefined) : undefined;
}

export const sparseVector: QueryParser = (body, context) => {
  const reader = declaredReader(body, 'sparse_vector', context.node);
  reader.rejectUnsupported('inference_id', 'query');
  const name = reader.text('field') ?? '';
  const tokens = reader.parsedObject('query_vector', readTokens);
  const [prunes, config] = [reader.boolean('prune'), reader.parsedObject('pruning_config', readPruning)];
  reader.require('field');
  const bind = finishQuery(reader, context, ({ shard }) => {
    const field = fieldOf(shard, name);
    if (!field || !tokens)
      return new MatchNoneQuery(shard, `The "${name}" query is against a field that does not exist`);
    if (field.type !== 'sparse_vector' && field.type !== 'rank_features')
      throw illegalArgument(`field [${name}] must be type [sparse_vector] but is type [${field.type}]`);
    const pruning = prunes === false ? undefined : (config ?? mappedPruning(shard, field) ?? (prunes && readPruning()));
    const kept = pruning ? pruned(shard, field.name, tokens, pruning) : tokens;
    const clauses = kept.map(([token, weight]) => boosted(shard, tokenWeightQuery(shard, field.name, token), weight));
    return clauses.length > 0 ? BooleanQuery.of(shard, 'should', clauses) : new MatchNoneQuery(shard);
  });
  if (!tokens) throw illegalArgument('[sparse_vector] requires one of [query_vector] or [inference_id]');
  return bind;
};
