import type { Dialect } from '../dialects/dialect.js';
import { API_IS_PARTIAL, CLUSTER_MANAGER_TIMEOUT } from '../dialects/traits/rest.js';
import { illegalArgument, unsupported } from '../errors.js';
import { parseDuration } from '../node/units.js';
import { unrecognizedNames } from './did-you-mean.js';
import type { Route } from './route.js';

const UNIVERSAL_PARAMS = ['pretty', 'human', 'error_trace', 'format', 'filter_path'];
const MASTER_TIMEOUTS = ['master_timeout', 'cluster_manager_timeout'];

function knownParams(route: Route, dialect: Dialect): string[] {
  const params = [...UNIVERSAL_PARAMS, ...(route.params ?? []), ...(route.unsupportedParams ?? [])];
  if (params.includes('master_timeout') && dialect.get(CLUSTER_MANAGER_TIMEOUT)) params.push('cluster_manager_timeout');
  return params;
}

/** Refuses the query parameters that a route does not take. Its placeholders may be given as parameters too. */
export function checkParams(route: Route, path: string, query: ReadonlyMap<string, string>, dialect: Dialect): void {
  if (query.size === 0) return;
  const known = knownParams(route, dialect);
  const isPlaceholder = (name: string): boolean => route.paths.some((pattern) => pattern.includes(`{${name}}`));
  const unknown = [...query.keys()].filter((name) => !known.includes(name) && !isPlaceholder(name));
  if (unknown.length > 0 && !dialect.get(API_IS_PARTIAL)) {
    throw illegalArgument(unrecognizedNames(path, 'parameter', unknown, known));
  }
  const missing = unknown[0] ?? route.unsupportedParams?.find((name) => query.has(name));
  if (missing !== undefined) throw unsupported(`the parameter [${missing}] of ${route.api}`);
  // The only node is the master, so nothing ever waits for one. The value must still be a duration.
  for (const name of MASTER_TIMEOUTS) if (query.has(name)) parseDuration(query.get(name) ?? '', name);
}
