import {
  ANALYZE_API_SUPPORTED,
  ANALYZE_TAKES_URL_PARAMS,
  ANALYZE_TOKEN_LIMIT,
} from '../../dialects/traits/analysis.js';
import { unsupported } from '../../errors.js';
import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse, Route } from '../../rest/route.js';
import { resolveSingleIndex } from '../resolve.js';
import { chooseAnalyzer } from './choose-analyzer.js';
import { URL_PARAMS, parseAnalyzeRequest } from './request.js';
import { analyzeResponse } from './response.js';

function analyze(restRequest: RestRequest, node: Node): RestResponse {
  if (!node.dialect.get(ANALYZE_API_SUPPORTED)) throw unsupported('_analyze before 5.0');
  const request = parseAnalyzeRequest(restRequest, node);
  const name = restRequest.string('index');
  const index = name === undefined ? undefined : resolveSingleIndex(node, name).index;
  const limit = index?.settings.number('index.analyze.max_token_count') ?? 10_000;
  const maxTokens = node.dialect.get(ANALYZE_TOKEN_LIMIT) ? limit : Infinity;
  return { body: analyzeResponse({ request, analyzer: chooseAnalyzer(request, index, node), maxTokens, node }) };
}

const ANALYZE = {
  api: 'indices.analyze',
  paths: ['GET|POST /_analyze', 'GET|POST /{index}/_analyze'],
  takesBody: true,
  handle: analyze,
};

export const analysisRoutes: Route[] = [
  { ...ANALYZE, params: ['index', 'prefer_local', ...URL_PARAMS], when: ANALYZE_TAKES_URL_PARAMS },
  { ...ANALYZE, params: ['index'] },
];
