import type { Dialect } from '../dialects/dialect.js';
import { UNSUGGESTED_PARAMS } from '../dialects/traits/errors.js';
import { API_IS_PARTIAL, CLUSTER_MANAGER_TIMEOUT, NEGATIVE_TIMEOUTS_ARE_REFUSED } from '../dialects/traits/rest.js';
import { illegalArgument, parseError, unsupported } from '../errors.js';
import { parseDuration } from '../node/units.js';
import { unrecognizedNames } from './did-you-mean.js';
import { erasOfParam } from './era-params.js';
import type { Route } from './route.js';

const UNIVERSAL_PARAMS = ['pretty', 'human', 'error_trace', 'format', 'filter_path'];
const MASTER_TIMEOUTS = ['master_timeout', 'cluster_manager_timeout'];

function listedParams(route: Route, dialect: Dialect): string[] {
  const params = [...UNIVERSAL_PARAMS, ...(route.params ?? []), ...(route.unsupportedParams ?? [])];
  if (params.includes('master_timeout') && dialect.get(CLUSTER_MANAGER_TIMEOUT)) params.push('cluster_manager_timeout');
  return params;
}

function checkTimeouts(query: ReadonlyMap<string, string>, dialect: Dialect): void {
  if (MASTER_TIMEOUTS.every((name) => query.has(name))) {
    throw parseError(`Please only use one of the request parameters [${MASTER_TIMEOUTS.join(', ')}].`);
  }
  // Nothing ever waits, since the only node is the master. The value must still be a duration.
  for (const name of [...MASTER_TIMEOUTS, 'timeout']) {
    const value = query.get(name);
    if (value === undefined || parseDuration(value, name) >= -1 || !dialect.get(NEGATIVE_TIMEOUTS_ARE_REFUSED))
      continue;
    throw illegalArgument(
      `failed to parse setting [${name}] with value [${value}] as a time value: negative durations are not supported`,
    );
  }
}

/** Refuses the query parameters that a route does not take. Its placeholders may be given as parameters too. */
export function checkParams(route: Route, path: string, query: ReadonlyMap<string, string>, dialect: Dialect): void {
  if (query.size === 0) return;
  const listed = listedParams(route, dialect);
  const isListed = (name: string): boolean =>
    listed.includes(name) || route.paths.some((pattern) => pattern.includes(`{${name}}`));
  const isReal = (name: string): boolean => {
    const eras = erasOfParam(route.api, name);
    if (eras.length === 0) return isListed(name);
    return eras.some(({ when, apis }) => (isListed(name) ? dialect.mayHave(when) : apis && dialect.get(when)));
  };
  const isLacking = (name: string): boolean =>
    isListed(name)
      ? route.unsupportedParams?.includes(name) === true
      : !erasOfParam(route.api, name).some(({ isInert }) => isInert);
  const quiet = dialect.get(UNSUGGESTED_PARAMS)[route.api] ?? [];
  const isSuggested = (name: string): boolean => isReal(name) && !quiet.includes(name);
  const names = [...query.keys()];
  const unknown = names.filter((name) => !isReal(name));
  if (unknown.length > 0 && !dialect.get(API_IS_PARTIAL)) {
    throw illegalArgument(unrecognizedNames(path, 'parameter', unknown, listed.filter(isSuggested)));
  }
  const missing = unknown[0] ?? names.find(isLacking);
  if (missing !== undefined) throw unsupported(`the parameter [${missing}] of ${route.api}`);
  checkTimeouts(query, dialect);
}
