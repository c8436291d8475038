import { EngineError, UnsupportedFeature, illegalArgument, unsupported } from '../errors.js';
import { stringifyJson } from '../json/stringify.js';
import type { Node } from '../node/node.js';
import { RestRequest } from './request.js';
import type { RestResponse, Route } from './route.js';
import type { Router } from './router.js';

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

const UNIVERSAL_PARAMS = ['pretty', 'human', 'error_trace', 'format', 'filter_path'];

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw illegalArgument(`invalid escape sequence in [${text}]`);
  }
}

function parseQuery(query: string): Map<string, string> {
  const params = new Map<string, string>();
  for (const pair of query.replaceAll('+', ' ').split('&')) {
    const [name, ...value] = pair.split('=');
    if (name !== '') params.set(decode(name), decode(value.join('=')));
  }
  return params;
}

function checkParams(route: Route, path: string, query: Map<string, string>, parts: Map<string, string>): void {
  for (const name of query.keys()) {
    if (route.unsupportedParams?.includes(name)) throw unsupported(`the parameter [${name}] of ${route.api}`);
    if (UNIVERSAL_PARAMS.includes(name) || route.params?.includes(name) || parts.has(name)) continue;
    throw illegalArgument(`request [${path}] contains unrecognized parameter: [${name}]`);
  }
}

function route(raw: EngineRequest, router: Router, node: Node): RestResponse {
  const [path, ...queryParts] = raw.path.split('?');
  const query = parseQuery(queryParts.join('?'));
  const segments = path.split('/').filter((segment) => segment !== '');
  const match = router.find(raw.method, segments.map(decode));
  if (!match.route) throw unsupported(`${raw.method} ${path}`);
  checkParams(match.route, path, query, match.parts);
  const headers = new Map(Object.entries(raw.headers ?? {}).map(([name, value]) => [name.toLowerCase(), value]));
  const body = typeof raw.body === 'string' ? raw.body : new TextDecoder().decode(raw.body);
  return match.route.handle(
    new RestRequest(raw.method, path, new Map([...query, ...match.parts]), headers, body),
    node,
  );
}

function errorResponse(thrown: unknown): RestResponse {
  if (thrown instanceof EngineError) return { status: thrown.status, body: thrown.toResponseBody() };
  if (thrown instanceof UnsupportedFeature) {
    const fields = { feature: thrown.feature };
    return errorResponse(new EngineError(501, 'unsupported_feature', thrown.message, { fields }));
  }
  // A fault of the engine says nothing about the request, so it has a type that no real server sends.
  const fields = { stack_trace: thrown instanceof Error ? thrown.stack : undefined };
  return errorResponse(new EngineError(500, 'engine_fault', String(thrown), { fields }));
}

export function dispatch(request: EngineRequest, router: Router, node: Node): EngineResponse {
  let response: RestResponse;
  try {
    response = route(request, router, node);
  } catch (error) {
    response = errorResponse(error);
  }
  const contentType = response.body === undefined ? 'text/plain' : 'application/json';
  const headers: EngineResponse['headers'] = { 'content-type': `${contentType}; charset=UTF-8`, ...response.headers };
  const warnings = node.takeWarnings();
  if (warnings.length > 0) {
    headers.warning = warnings.map(
      (text) => `299 Elasticsearch-${node.dialect.version} "${text.replace(/["\\]/g, '\\$&')}"`,
    );
  }
  const body = response.body === undefined ? (response.text ?? '') : stringifyJson(response.body);
  return { status: response.status ?? 200, headers, body: request.method === 'HEAD' ? '' : body };
}
