import { before, since, trait } from '../trait.js';

export const ARTIFICIAL_KEYWORD_VECTORS = since('7.7');
/** The sub-fields of `index_phrases` and `index_prefixes` store term vectors as their parent does. */
export const HIDDEN_FIELDS_STORE_VECTORS = since('7.9');
/** `_routing`, `_version`, `_version_type` and `parent` in a request. */
export const OLD_TERM_VECTOR_KEYS = before('7.0');
/** A field that no document of the shard has takes its statistics from the one document at hand. */
export const OWN_STATISTICS_FOR_NEW_FIELDS = before('7.0');
/** `_termvector`, without the final s. */
export const SINGULAR_TERM_VECTOR_ROUTES = before('7.0');
export const TERM_VECTOR_TYPES = trait<'required' | 'deprecated' | 'removed'>('required', {
  '7.0': 'deprecated',
  '8.0': 'removed',
  'opensearch-2.0': 'removed',
});
export const TYPED_TERM_VECTOR_ROUTES = before('8.0', 'opensearch-2.0');
export const TYPELESS_TERM_VECTOR_ROUTES = since('7.0');
export const WRAPS_VERSION_CONFLICTS = since('7.0');
