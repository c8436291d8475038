import { before, since, trait } from '../trait.js';

const SCALARS = ['boolean', 'date', 'double', 'geo_point', 'ip', 'keyword', 'long'];

export const BOOLEANS_IGNORE_MALFORMED = since('8.7');
export const DIMENSIONS_NEED_AN_INDEX = before('9.3');
export const FLATTENS_SUBOBJECTS = since('8.14');
export const HAS_COMBINED_FIELDS = since('7.13', 'opensearch-3.2');
export const HAS_CONSTANT_KEYWORD = since('7.11');
export const HAS_DYNAMIC_RUNTIME = since('7.11');
/** Scripts can read a field with `field('name')` and `$('name', fallback)`. */
export const HAS_FIELD_ACCESS = since('8.1');
export const HAS_FLATTENED = since('7.11');
export const HAS_INDEX_TIME_SCRIPTS = since('7.13');
export const HAS_MATCH_ONLY_TEXT = since('7.14');
export const HAS_PINNED_QUERY = since('7.11');
export const HAS_PRE_AGGREGATED_TYPES = since('7.11');
export const HAS_RUNTIME_FIELDS = since('7.11');
export const HAS_SUBOBJECTS_OPTION = since('8.3');
export const HAS_TERMS_ENUM = since('7.14');
export const HAS_TIME_SERIES_PARAMETERS = since('7.16');
export const HAS_VERSION_TYPE = since('7.11');
export const HAS_WILDCARD_TYPE = since('7.11');
export const KEYED_RANGES_NEED_BOTH_BOUNDS = before('9.4');
export const RUNTIME_FIELDS_CAN_IGNORE_ERRORS = since('8.7');
export const RUNTIME_FIELD_TYPES = trait<readonly string[]>(SCALARS, {
  '7.15': [...SCALARS, 'composite'],
  '8.2': [...SCALARS, 'composite', 'lookup'],
});
/** The model is the free default distribution, so a field type or a query that came later is unknown, not a plugin's. */
export const WITHOUT_FURTHER_PLUGINS = since('7.11');
