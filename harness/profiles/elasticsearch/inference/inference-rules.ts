import { valueAt } from '../../../../reports/json-text.js';
import type { InferenceRules } from '../../../infer/inference-rules.js';
import { type ValueNode, entryOf, itemsOf } from '../../../snippets/value-node.js';
import { apiName } from '../api-name.js';
import { isWrite } from '../request-effects.js';
import { footprint } from './footprint.js';
import { beyondReach } from './beyond-reach.js';
import { ElasticsearchVisit } from './visit.js';

/** Top-level keys that give a response away, and the APIs that answer with them. */
const RESPONSE_KEYS: Record<string, RegExp> = {
  took: /./,
  _shards: /./,
  hits: /^_search$/,
  aggregations: /^_search$/,
  suggest: /^_search$/,
  valid: /^_validate$/,
  tokens: /^_analyze$/,
  detail: /^_analyze$/,
  docs: /^_(mget|mtermvectors)$/,
  acknowledged: /^(?!_(search|count|doc|analyze)$)/,
  found: /^_(doc|source|scripts|termvectors)$/,
  _source: /^_(doc|source)$/,
  result: /^_(doc|create|update|scripts)$/,
};
const BODY_KEYS = new Set([
  'query',
  'aggs',
  'settings',
  'mappings',
  'properties',
  'analysis',
  'script',
  'size',
  'processors',
]);
/** Both a request and its response can have `docs`. These keys are in those of a response. */
const DOCUMENT_OUTCOMES = ['doc', 'processor_results', 'found', 'error'];
const LACKS_BODY =
  /request body (or source parameter )?is required|(source|script|doc|mapping source) is (missing|empty)|no (requests|documents|action)s? (added|to get|specified)/i;

export const inferenceRules: InferenceRules = {
  isWrite,
  apiOf: ({ path }) => apiName(path),
  footprint,
  beyondReach,

  kindOfJson(node) {
    const keys = node.kind === 'object' ? node.entries.map(({ key }) => key) : [];
    const isOutcome = (doc: ValueNode): boolean => DOCUMENT_OUTCOMES.some((key) => entryOf(doc, key));
    if (itemsOf(entryOf(node, 'docs')).some(isOutcome)) return 'response';
    if (keys.includes('error')) return 'error';
    if (keys.some((key) => Object.hasOwn(RESPONSE_KEYS, key) && !['docs', 'suggest', '_source'].includes(key)))
      return 'response';
    return keys.some((key) => BODY_KEYS.has(key)) ? 'body' : undefined;
  },

  answersAnother(shown, { request: { path }, body }) {
    // Nearly every response has these two.
    const keys = shown.filter((key) => key !== 'took' && key !== '_shards');
    if (keys.some((key) => valueAt(body, key) !== undefined)) return false;
    const api = /\/_simulate\b/.test(path) ? '_mget' : apiName(path);
    const telling = keys.filter((key) => Object.hasOwn(RESPONSE_KEYS, key));
    // Several keys that nothing answers with are a document, or a part of a request.
    if (telling.length === 0) return keys.length > 1 && !keys.includes('error') && api !== '_source';
    return telling.some((key) => !RESPONSE_KEYS[key].test(api));
  },

  otherForm({ path }) {
    const api = apiName(path);
    if (api === '_analyze') return 'terms';
    return api.startsWith('_cat/') && !/[?&](help\b|format=(?!te?xt))/.test(path) ? 'table' : undefined;
  },

  termsOf({ body }) {
    // With `explain` the tokens come step by step, and a list could mean any step's.
    if (valueAt(body, 'detail') !== undefined) return undefined;
    const tokens = valueAt(body, 'tokens');
    return (Array.isArray(tokens) ? tokens : []).map((token) => String(valueAt(token, 'token')));
  },

  isHarmless: ({ status, request }) => status === 404 && (request.method === 'HEAD' || request.method === 'DELETE'),
  isIncomplete: ({ body }) => valueAt(body, 'errors') === true,
  findsNothing: ({ status, text }) => status === 404 || /does not exist|is null/.test(text),
  lacksBody: ({ request, text }) => request.body === undefined && LACKS_BODY.test(text),
  visit: (hasData) => new ElasticsearchVisit(hasData),
};
