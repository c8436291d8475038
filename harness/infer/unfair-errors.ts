import { valueAt } from '../../reports/json-text.js';
import { indicesInPath, isSearch } from '../profiles/elasticsearch/request-effects.js';
import type { Exchange } from '../session/conversation.js';
import { errorSummary } from '../profiles/elasticsearch/errors.js';

// What the official plugins add. A page that uses one is not wrong on a target without it.
const PLUGIN_NAME =
  /\b(icu|kuromoji|nori|smartcn|ja|polish)_\w+|\[(kuromoji|nori|smartcn|polish|ukrainian|phonetic|phone|phone-search|knn|knn_vector|neural|neural_sparse|hybrid|sltr|xy_\w+|geohex_grid|annotated_text|murmur3|attachment|geoip|ip2geo|flattened|dense_vector|sparse_vector)\]/;
const PLUGIN_PATH =
  /^\/(_plugins|_opendistro|_xpack|_ml|_security|_ilm|_slm|_watcher|_rollup|_ccr|_sql|_license|_enrich|_transform|_data_frame|_eql|_query|_inference|api)\b|\/_search\/pipeline|search_pipeline=/;

// Kinds of field that dynamic mapping never makes.
const NEEDS_MAPPING =
  /join field|nested (object|type)|geo_(point|shape)|percolator|completion (suggest )?field|rank_feature/;

/** Why an error says nothing about an unmarked request: the page takes for granted something that it does not show. */
export function unfairReason(exchange: Exchange, mappedIndices: ReadonlySet<string>): string | undefined {
  const { status, text, body, request } = exchange;
  if (/index_not_found_exception|IndexMissingException/.test(text)) {
    return `the page never creates the index "${String(valueAt(body, 'error', 'index') ?? indicesInPath(request).join())}"`;
  }
  if (status === 404 || /(pipeline with id|stored script|repository) \[[^\]]*\] (does not exist|missing)/.test(text)) {
    return `the request needs something that the page never creates (${status})`;
  }
  if (status === 401 || status === 403) return `the target does not allow the request (${status})`;
  if (PLUGIN_PATH.test(request.path) || PLUGIN_NAME.test(text))
    return `the request needs a plugin: ${errorSummary(exchange)}`;
  if (
    /no_such_file_exception|file_not_found_exception|Exception while reading|hunspell|file not readable|path\.repo/i.test(
      text,
    )
  ) {
    return 'the request needs a file on the server';
  }
  const unmapped = indicesInPath(request).find((index) => !mappedIndices.has(index));
  if (unmapped !== undefined && NEEDS_MAPPING.test(text))
    return `the request needs a mapping of "${unmapped}" that the page never shows`;
  if (isSearch(request) && indicesInPath(request).length === 0 && text.includes('search_phase_execution_exception')) {
    return 'the search names no index, and fails on those that the page made for other examples';
  }
  return undefined;
}
