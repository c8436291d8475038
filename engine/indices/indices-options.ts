import { INDICES_OPTIONS_REFUSE_EMPTY_FLAGS } from '../dialects/traits/errors.js';
import { asEngineError, illegalArgument } from '../errors.js';
import { parseBoolean } from '../json/object-reader.js';
import type { RestRequest } from '../rest/request.js';

/** How an API reads an index expression. */
export interface IndicesOptions {
  /** A missing or forbidden closed index is left out, and is no error. */
  ignoreUnavailable: boolean;
  allowNoIndices: boolean;
  expandOpen: boolean;
  expandClosed: boolean;
  expandHidden?: boolean;
  /** The request says `hidden`, which not every era knows. */
  namesHidden?: boolean;
  forbidClosed: boolean;
  /** Only the names of indices count, as when deleting. */
  ignoreAliases?: boolean;
  /** The name of a data stream stands for no index. */
  ignoreDataStreams?: boolean;
}

/** The query parameters that `indicesOptionsFrom` reads. */
export const INDICES_OPTIONS_PARAMS = [
  'ignore_unavailable',
  'allow_no_indices',
  'expand_wildcards',
  'ignore_throttled',
];

/** For searches and whatever else works on shards: wildcards find open indices, and a closed one is an error. */
export const OPEN_INDICES: IndicesOptions = {
  ignoreUnavailable: false,
  allowNoIndices: true,
  expandOpen: true,
  expandClosed: false,
  forbidClosed: true,
};

/** For metadata: wildcards find open indices, and a closed one may be named. */
export const EXPAND_OPEN: IndicesOptions = { ...OPEN_INDICES, forbidClosed: false };

export const EXPAND_ALL: IndicesOptions = { ...EXPAND_OPEN, expandClosed: true };

/** Every index that exists, and no error for one that does not. */
export const LENIENT_ALL: IndicesOptions = { ...EXPAND_ALL, ignoreUnavailable: true, expandHidden: true };

/** Lays the options of a request, or of a header line in a multi-search, over an API's defaults. */
export function withIndicesOptions(
  defaults: IndicesOptions,
  given: { expandWildcards?: readonly string[]; ignoreUnavailable?: boolean; allowNoIndices?: boolean },
): IndicesOptions {
  const options = {
    ...defaults,
    ignoreUnavailable: given.ignoreUnavailable ?? defaults.ignoreUnavailable,
    allowNoIndices: given.allowNoIndices ?? defaults.allowNoIndices,
  };
  if (!given.expandWildcards) return options;
  options.expandOpen = options.expandClosed = options.expandHidden = false;
  options.namesHidden = given.expandWildcards.includes('hidden');
  for (const state of given.expandWildcards) {
    if (!['open', 'closed', 'hidden', 'none', 'all'].includes(state)) {
      throw illegalArgument(`No valid expand wildcard value [${state}]`);
    }
    const wanted = (kind: string, soFar = false): boolean =>
      state !== 'none' && (soFar || state === kind || state === 'all');
    options.expandOpen = wanted('open', options.expandOpen);
    options.expandClosed = wanted('closed', options.expandClosed);
    options.expandHidden = wanted('hidden', options.expandHidden);
  }
  return options;
}

/** Unlike other flags, one of these without a value keeps its default. */
function flag(request: RestRequest, name: string): boolean | undefined {
  try {
    if (request.string(name) !== '') return request.boolean(name);
    return request.dialect.get(INDICES_OPTIONS_REFUSE_EMPTY_FLAGS) ? parseBoolean('') : undefined;
  } catch (thrown) {
    throw illegalArgument(`Could not convert [${name}] to boolean`, asEngineError(thrown));
  }
}

export function indicesOptionsFrom(request: RestRequest, defaults: IndicesOptions): IndicesOptions {
  // Only frozen indices are throttled, and there are none. The value is still checked.
  flag(request, 'ignore_throttled');
  return withIndicesOptions(defaults, {
    expandWildcards: request.list('expand_wildcards'),
    ignoreUnavailable: flag(request, 'ignore_unavailable'),
    allowNoIndices: flag(request, 'allow_no_indices'),
  });
}
