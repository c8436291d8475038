import {
  SINGULAR_TERM_VECTOR_ROUTES,
  TERM_VECTOR_TYPES,
  TYPED_TERM_VECTOR_ROUTES,
  TYPELESS_TERM_VECTOR_ROUTES,
} from '../dialects/traits/termvectors.js';
import type { Node } from '../node/node.js';
import type { RestRequest } from '../rest/request.js';
import type { RestResponse, Route } from '../rest/route.js';
import { MULTI_API, multiTermVectors } from './multi.js';
import {
  TERM_VECTOR_PARAMS,
  problemsOf,
  requestOfPath,
  typesWarning,
  validate,
  withBody,
  withUrlParams,
} from './request.js';
import { termVectors } from './term-vectors.js';

function warnOfType(request: RestRequest, node: Node, api: string): void {
  if (request.params.has('type') && node.dialect.get(TERM_VECTOR_TYPES) === 'deprecated')
    node.deprecate(typesWarning(api));
}

function single(request: RestRequest, node: Node): RestResponse {
  warnOfType(request, node, 'term vector');
  const parsed = withUrlParams(
    withBody(requestOfPath(request), request.optionalBody() ?? {}, 'term vector', node),
    request,
  );
  validate(problemsOf(parsed, node));
  return { body: termVectors(parsed, node) };
}

function singular(request: RestRequest, node: Node): RestResponse {
  const path = request.params.has('id') ? '/{index}/{type}/{id}' : '/{index}/{type}';
  node.deprecate(
    `[${request.method} ${path}/_termvector] is deprecated! Use [${request.method} ${path}/_termvectors] instead.`,
  );
  return single(request, node);
}

function multi(request: RestRequest, node: Node): RestResponse {
  warnOfType(request, node, MULTI_API);
  return { body: multiTermVectors(request, node) };
}

const SINGLE = { api: 'termvectors', params: TERM_VECTOR_PARAMS, takesBody: true, handle: single };
const MULTI = { api: 'mtermvectors', params: [...TERM_VECTOR_PARAMS, 'ids'], takesBody: true, handle: multi };
const typedPaths = (name: string): string[] => [
  `GET|POST /{index}/{type}/${name}`,
  `GET|POST /{index}/{type}/{id}/${name}`,
];

export const termVectorsRoutes: Route[] = [
  {
    ...SINGLE,
    paths: ['GET|POST /{index}/_termvectors', 'GET|POST /{index}/_termvectors/{id}'],
    when: TYPELESS_TERM_VECTOR_ROUTES,
  },
  {
    ...SINGLE,
    paths: typedPaths('_termvectors'),
    params: [...TERM_VECTOR_PARAMS, 'parent'],
    when: SINGULAR_TERM_VECTOR_ROUTES,
  },
  { ...SINGLE, paths: typedPaths('_termvectors'), when: TYPED_TERM_VECTOR_ROUTES },
  { ...SINGLE, paths: typedPaths('_termvector'), when: SINGULAR_TERM_VECTOR_ROUTES, handle: singular },
  { ...MULTI, paths: ['GET|POST /_mtermvectors', 'GET|POST /{index}/_mtermvectors'] },
  { ...MULTI, paths: ['GET|POST /{index}/{type}/_mtermvectors'], when: TYPED_TERM_VECTOR_ROUTES },
];
