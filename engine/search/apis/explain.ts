import { TYPELESS_REQUESTS } from '../../dialects/traits/documents.js';
import { TYPED_SEARCH_PATHS, TYPELESS_EXPLAIN } from '../../dialects/traits/search.js';
import { fetchDocument } from '../../documents/get-response.js';
import { ANY_TYPE, findDocument } from '../../documents/get.js';
import { identityJson, routingOf, typeInPath } from '../../documents/identity.js';
import { illegalArgument, validationFailed } from '../../errors.js';
import { resolveSingleIndex } from '../../indices/resolve.js';
import { NO_SOURCE, SOURCE_PARAMS, sourceFilterFromParams } from '../../mapping/source-filter.js';
import { SINGLE_TYPE } from '../../mapping/type-name.js';
import type { Route } from '../../rest/route.js';
import { shardFor } from '../../store/routing.js';
import { ShardQuery } from '../phases/shard-query.js';
import { shardTargets } from '../phases/shard-targets.js';
import { URL_QUERY_PARAMS } from '../queries/parse.js';
import { queryOf } from '../request/query-body.js';
import { explanationToJson } from '../scoring/explanation.js';

const explain: Omit<Route, 'paths'> = {
  api: 'explain',
  params: [...URL_QUERY_PARAMS, ...SOURCE_PARAMS, 'routing', 'parent', 'preference', 'stored_fields', 'fields'],
  takesBody: true,
  handle(request, node) {
    const [name, id] = [request.part('index'), request.part('id')];
    const type = typeInPath(request, node, 'Specifying a type in explain requests is deprecated.') ?? SINGLE_TYPE;
    const query = queryOf(request, node);
    if (request.params.has('fields'))
      throw illegalArgument(
        'The parameter [fields] is no longer supported, please use [stored_fields] to retrieve stored fields',
      );
    if (!query) throw validationFailed('query is missing');

    const address = {
      index: name,
      type,
      id,
      routing: request.string('routing'),
      parent: request.string('parent'),
      realtime: false,
    };
    const resolved = resolveSingleIndex(node, name);
    const shard = shardFor(resolved.index, id, routingOf(resolved, address));
    const isTypeless = type === SINGLE_TYPE && node.dialect.get(TYPELESS_REQUESTS);
    const target = shardTargets(node, { indices: [name], types: isTypeless ? undefined : [type] }).find(
      (candidate) => candidate.shard === shard,
    );
    const stored = findDocument(node, resolved.index, shard, address)?.stored;
    const identity = identityJson(node, resolved.index.name, type === ANY_TYPE ? stored?.type : type, id);
    const reader = shard.reader();
    const doc = reader
      .postings('_id', id)
      ?.docs.find((candidate) => reader.rootOf(candidate) === candidate && reader.stored(candidate) === stored);
    if (!target || doc === undefined) return { status: 404, body: { ...identity, matched: false } };

    const explanation = new ShardQuery(query, target).explain(doc);
    const storedFields = request.list('stored_fields');
    const source = sourceFilterFromParams(request, node) ?? NO_SOURCE;
    const got = storedFields || source.fetch ? fetchDocument(node, { ...address, storedFields, source }) : undefined;
    const get = got && { ...got, _index: undefined, _type: undefined, _id: undefined, _version: undefined };
    return { body: { ...identity, matched: explanation.match, explanation: explanationToJson(explanation), get } };
  },
};

export const explainRoutes: Route[] = [
  { ...explain, paths: ['GET|POST /{index}/_explain/{id}'], when: TYPELESS_EXPLAIN },
  { ...explain, paths: ['GET|POST /{index}/{type}/{id}/_explain'], when: TYPED_SEARCH_PATHS },
];
