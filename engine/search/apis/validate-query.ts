import { SEVERAL_TYPES } from '../../dialects/traits/mapping.js';
import { type EngineError, asEngineError } from '../../errors.js';
import { INDICES_OPTIONS_PARAMS, OPEN_INDICES, indicesOptionsFrom } from '../../indices/resolve.js';
import type { JsonObject } from '../../json/value.js';
import type { ShardContext } from '../../store/shard-context.js';
import { ShardQuery } from '../phases/shard-query.js';
import { type ShardTarget, shardTargets } from '../phases/shard-targets.js';
import { URL_QUERY_PARAMS } from '../queries/parse.js';
import type { ParsedQuery, Query } from '../query.js';
import { queryOf } from '../request/query-body.js';
import { typesOf } from '../request/search-request.js';
import { scopedRoutes } from './search.js';

function javaName({ type }: EngineError): string {
  const name = type.replace(/(?:^|_)(.)/g, (_match, letter: string) => letter.toUpperCase());
  return name === 'ParseException' ? `Elasticsearch${name}` : name;
}

/** An error and its causes in one line, as the server's exceptions describe themselves. */
function detailedMessage(error: EngineError): string {
  const { fields, causedBy } = error.details;
  const place = fields?.index === undefined ? '' : `[${String(fields.index)}/${String(fields.index_uuid)}] `;
  const own = `${place}${javaName(error)}[${error.reason}];`;
  return causedBy ? `${own} nested: ${detailedMessage(causedBy)}` : own;
}

/** With several types in an index, the filter of a type is rewritten by what the shard holds, and nothing collapses. */
function describeUnderType(query: Query, type: string, { reader }: ShardContext): string {
  const count = reader.postings('_type', type)?.docs.length ?? 0;
  if (count > 0 && count === reader.maxDoc) return query.toString();
  const filter =
    count === 0 ? 'ConstantScore(MatchNoDocsQuery("empty BooleanQuery"))' : `(ConstantScore(_type:${type}))^0.0`;
  return `+${query.luceneName === 'BooleanQuery' ? `(${query.toString()})` : query.toString()} #${filter}`;
}

function describe(query: ParsedQuery | undefined, target: ShardTarget, rewrite: boolean): string {
  const bound = new ShardQuery(query, target);
  if (!rewrite) return bound.filtered().toString();
  const { types, aliasFilter, context } = target;
  if (types?.length === 1 && !aliasFilter && context.node.dialect.get(SEVERAL_TYPES))
    return describeUnderType(bound.binding.query.rewrite(), types[0], context);
  const rewritten = bound.filtered().rewrite();
  return (rewritten.luceneName === 'MatchNoDocsQuery' ? bound.binding.query : rewritten).toString();
}

function validateOnShard(query: ParsedQuery | undefined, target: ShardTarget, rewrite: boolean): JsonObject {
  try {
    return { valid: true, explanation: describe(query, target, rewrite) };
  } catch (error) {
    return { valid: false, error: detailedMessage(asEngineError(error)) };
  }
}

export const validateQueryRoutes = scopedRoutes('_validate/query', {
  api: 'indices.validate_query',
  params: [...INDICES_OPTIONS_PARAMS, ...URL_QUERY_PARAMS, 'explain', 'rewrite', 'all_shards'],
  handle(request, node) {
    const [explain, rewrite, allShards] = ['explain', 'rewrite', 'all_shards'].map(
      (name) => request.boolean(name) ?? false,
    );
    const types = typesOf(request, node, 'Specifying types in validate query requests is deprecated.');
    const indicesOptions = indicesOptionsFrom(request, { ...OPEN_INDICES, allowNoIndices: false });
    let query: ParsedQuery | undefined;
    try {
      query = queryOf(request, node);
    } catch (thrown) {
      const { type, reason } = asEngineError(thrown);
      const error = type === 'parsing_exception' ? `org.elasticsearch.common.ParsingException: ${reason}` : reason;
      return { body: { valid: false, error: explain ? error : undefined } };
    }
    // Unless all are asked for, the server picks one shard of each index at random.
    const targets = shardTargets(node, { indices: request.list('index'), types, indicesOptions }).filter(
      ({ place }) => allShards || place.at === 0,
    );
    const explanations = targets.map((target): JsonObject => {
      const { index, shardId } = target.context;
      return { index: index.name, shard: allShards ? shardId : undefined, ...validateOnShard(query, target, rewrite) };
    });
    return {
      body: {
        _shards: { total: targets.length, successful: targets.length, failed: 0 },
        valid: explanations.every(({ valid }) => valid),
        explanations: (explain || rewrite) && targets.length > 0 ? explanations : undefined,
      },
    };
  },
});
