import { MULTI_TEMPLATE_STATUS, TEMPLATE_STATUS } from '../../dialects/traits/search.js';
import { asEngineError, parseError, unsupported } from '../../errors.js';
import { located } from '../../json/cursor.js';
import { parseJson } from '../../json/parse.js';
import type { Json, JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';
import type { Route } from '../../rest/route.js';
import { executeSearch } from '../execute.js';
import { multiSearchLines } from '../request/multi-search-lines.js';
import { SEARCH_PARAMS, searchRequestOf } from '../request/search-request.js';
import { type SearchSource, parseSearchSource } from '../request/search-source.js';
import { type SearchTemplate, compileTemplate, parseSearchTemplate, renderJson } from '../request/search-template.js';
import { MULTI_SEARCH_PARAMS, multiSearchResponse } from './multi-search.js';
import { scopedRoutes } from './search.js';

function requiredBody(request: RestRequest): JsonObject {
  const body = request.optionalBody();
  if (!body) throw parseError('request body or source parameter is required');
  return body;
}

/** The request's `explain` and `profile` replace whatever the template says. */
function sourceOf({ script, explain, profile, pipeline }: SearchTemplate, node: Node): SearchSource {
  const json = renderJson(compileTemplate(script, node), script.params);
  const source = located(json, () => parseSearchSource(json, node));
  return { ...source, explain, profile, pipeline: pipeline ?? source.pipeline };
}

/** The server copies the output into its response unread, even where that breaks the response. */
function outputJson(output: string): Json {
  try {
    return parseJson(output);
  } catch (error) {
    throw unsupported(`rendering a template that does not give JSON (${asEngineError(error).message.split('\n')[0]})`);
  }
}

export const searchTemplateRoutes: Route[] = [
  ...scopedRoutes('_search/template', {
    api: 'search_template',
    // The server takes every parameter of a search here, and the template then replaces those that shape the body.
    params: SEARCH_PARAMS,
    handle(request, node) {
      const source = sourceOf(parseSearchTemplate(requiredBody(request), node), node);
      const response = executeSearch(node, searchRequestOf(request, node, source));
      return { body: { ...response, status: node.dialect.get(TEMPLATE_STATUS) ? 200 : undefined } };
    },
  }),
  ...scopedRoutes('_msearch/template', {
    api: 'msearch_template',
    params: MULTI_SEARCH_PARAMS,
    handle(request, node) {
      const lines = multiSearchLines(
        request,
        node,
        'Specifying types in multi search template requests is deprecated.',
      );
      const searches = lines.map(([header, body]) => {
        const template = parseSearchTemplate(body, node);
        return () => executeSearch(node, { ...header, source: sourceOf(template, node) });
      });
      return { body: multiSearchResponse(node, searches, node.dialect.get(MULTI_TEMPLATE_STATUS)) };
    },
  }),
  {
    api: 'render_search_template',
    paths: ['GET|POST /_render/template', 'GET|POST /_render/template/{id}'],
    takesBody: true,
    handle(request, node) {
      const { script } = parseSearchTemplate(requiredBody(request), node, request.string('id'));
      return { body: { template_output: outputJson(compileTemplate(script, node)(script.params)) } };
    },
  },
];
