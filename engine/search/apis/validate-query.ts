import { ERRORS_PRINT_AS_JAVA_DOES, ERROR_PACKAGES } from '../../dialects/traits/errors.js';
import { SEVERAL_TYPES } from '../../dialects/traits/mapping.js';
import { type EngineError, asEngineError } from '../../errors.js';
import { INDICES_OPTIONS_PARAMS, OPEN_INDICES, indicesOptionsFrom } from '../../indices/resolve.js';
import type { JsonObject } from '../../json/value.js';
import { type Node } from '../../node/node.js';
import { inEra } from '../../rest/era-errors.js';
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
  const own = `${place}${javaName(error)}[${error.shownReason}];`;
  return causedBy ? `${own} nested: ${detailedMessage(causedBy)}` : own;
}

function qualified(error: EngineError, { dialect }: Node): string {
  const packages = dialect.get(ERROR_PACKAGES);
  const own = error.type === 'parsing_exception' ? packages.parsing : packages.content;
  const isJavas = /^(illegal_|number_format|null_pointer)/.test(error.type);
  return `${isJavas ? 'java.lang' : own}.${javaName(error)}: ${error.shownReason}`;
}

/** How the API tells of a query that could not be parsed. */
function describeUnparsed(error: EngineError, node: Node): string | null {
  if (error.type !== 'parsing_exception') return error.shownReason;
  const { causedBy } = error.details;
  if (!causedBy) return qualified(error, node);
  const own = node.dialect.get(ERRORS_PRINT_AS_JAVA_DOES) ? qualified(error, node) : detailedMessage(error);
  return `${own}; ${qualified(causedBy, node)}`;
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
      const error = describeUnparsed(inEra(request.locate(asEngineError(thrown)), node.dialect), node);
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
