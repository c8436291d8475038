import { settleCluster } from './cluster/allocation/placements.js';
import { countAction } from './cluster/nodes/usage-counts.js';
import type { Dialect } from './dialects/dialect.js';
import { API_IS_PARTIAL, PRODUCT_HEADER, VENDOR_MEDIA_TYPES } from './dialects/traits/rest.js';
import { EngineError, unsupported } from './errors.js';
import { SINGLE_TYPE } from './mapping/type-name.js';
import { APPROXIMATION_HEADER } from './node/approximation.js';
import type { Node } from './node/node.js';
import { isAbsentEndpoint } from './rest/absent-endpoints.js';
import { dialectFor, dialectOfOlderClients, responseMediaType } from './rest/compatibility.js';
import { asErrorOfApi, bodyContent, takeSourceParam } from './rest/content.js';
import { warnOfDeprecatedParams } from './rest/deprecated-params.js';
import { errorResponse } from './rest/error-response.js';
import { mayBeNewerEndpoint, unknownInRelease } from './rest/newer-releases.js';
import { checkParams } from './rest/params.js';
import { noRouteResponse } from './rest/plain-errors.js';
import { type Presentation, present, presentationOf } from './rest/presentation.js';
import { RestRequest } from './rest/request.js';
import type { RestResponse } from './rest/route.js';
import type { Router } from './rest/router.js';
import { markSketchedParts } from './rest/sketched-parts.js';
import { type Uri, parseUri } from './rest/uri.js';
import { warningHeader } from './rest/warning-header.js';

export interface EngineRequest {
  method: string;
  /** The path and the query string, percent-encoded as on the wire. */
  path: string;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
}

export interface EngineResponse {
  status: number;
  /** By lower-case name. `warning` may have several values. */
  headers: Record<string, string | string[]>;
  body: string;
}

function route(raw: EngineRequest, uri: Uri, headers: Map<string, string>, router: Router, node: Node): RestResponse {
  const { path, segments, query } = uri;
  const match = router.speaking(node.dialect).find(raw.method, segments);
  if (
    isAbsentEndpoint(raw.method, segments, match, node.dialect) ||
    (!match.route && node.dialect.get(API_IS_PARTIAL))
  ) {
    throw unsupported(`${raw.method} ${path}`);
  }
  if (node.dialect.isNewerThanModelled && mayBeNewerEndpoint(match)) {
    throw unknownInRelease(`${raw.method} ${path}`, node.dialect);
  }
  if (!match.route) {
    // The paths of older clients count too, where the server says which methods it would allow.
    const older = router.speaking(dialectOfOlderClients(node.dialect)).find(raw.method, segments);
    return noRouteResponse(raw.method, raw.path, older.route ? [] : older.allowedMethods, node.dialect);
  }

  if (node.dialect.servesOlderClient) {
    // The type in an older client's path is passed over.
    if (match.parts.has('type')) match.parts.set('type', SINGLE_TYPE);
    if (query.has('include_type_name')) throw unsupported('[include_type_name] for the clients of an older release');
  }

  const sent = typeof raw.body === 'string' ? raw.body : new TextDecoder().decode(raw.body);
  const body =
    bodyContent(sent, headers.get('content-type'), match.route, node) || takeSourceParam(query, match.route, node);
  checkParams(match.route, path, query, node.dialect);
  warnOfDeprecatedParams(match.route.api, query, node);
  countAction(node, match.route.api);
  markSketchedParts(match.route.api, node);
  const request = new RestRequest(raw.method, path, new Map([...query, ...match.parts]), headers, body, node);
  try {
    return match.route.handle(request, node);
  } catch (thrown) {
    throw thrown instanceof EngineError ? asErrorOfApi(request.locate(thrown), match.route, node) : thrown;
  }
}

function encode(response: RestResponse, style: Presentation): EngineResponse {
  const { contentType, text } = present(response, style);
  return { status: response.status ?? 200, headers: { 'content-type': contentType, ...response.headers }, body: text };
}

function withPlainMediaTypes(given: ReadonlyMap<string, string>, dialect: Dialect): Map<string, string> {
  const headers = new Map(given);
  for (const name of dialect.get(VENDOR_MEDIA_TYPES) ? ['accept', 'content-type'] : []) {
    const mediaType = headers.get(name);
    if (mediaType !== undefined) headers.set(name, mediaType.replace('vnd.elasticsearch+', ''));
  }
  return headers;
}

/** Answers one request. It never throws. */
export function dispatch(request: EngineRequest, router: Router, node: Node): EngineResponse {
  const { dialect } = node;
  const given = new Map(Object.entries(request.headers ?? {}).map(([name, value]) => [name.toLowerCase(), value]));
  const headers = withPlainMediaTypes(given, dialect);
  let agreed = new Map<string, string>();
  let style: Presentation = {};
  let response: EngineResponse;
  try {
    node.dialect = dialectFor(given, Boolean(request.body?.length), dialect);
    agreed = given;
    const uri = parseUri(request.path, node.dialect);
    style = presentationOf(new RestRequest(request.method, uri.path, uri.query, headers, '', node));
    response = encode(route(request, uri, headers, router, node), style);
  } catch (error) {
    // An error is never filtered.
    response = encode(errorResponse(error, node.dialect, style.errorTrace ?? false), {
      ...style,
      filterPath: undefined,
    });
  }
  node.dialect = dialect;
  response.headers['content-type'] = responseMediaType(String(response.headers['content-type']), agreed, dialect);
  if (request.method !== 'GET') settleCluster(node);
  const warnings = node.takeWarnings();
  if (warnings.length > 0) response.headers.warning = warnings.map((message) => warningHeader(message, node));
  const approximation = node.takeApproximation();
  if (approximation && response.status < 300) response.headers[APPROXIMATION_HEADER] = JSON.stringify(approximation);
  const product = node.dialect.get(PRODUCT_HEADER);
  if (product) response.headers['x-elastic-product'] = product;
  const opaqueId = headers.get('x-opaque-id');
  if (opaqueId !== undefined) response.headers['x-opaque-id'] = opaqueId;
  return request.method === 'HEAD' ? { ...response, body: '' } : response;
}
