import { before, since, trait } from '../trait.js';

/** The engine has only a few of the oldest era's routes and parameters, so it cannot call any other unknown. */
export const API_IS_PARTIAL = before('5.0');
export const BAD_DURATIONS_ARE_PARSE_ERRORS = before('6.0');
/** `cluster_manager_timeout` stands beside `master_timeout`. */
export const CLUSTER_MANAGER_TIMEOUT = since('opensearch-2.0');
/** What `compatible-with` may ask for: the release's own major version, and the one before. */
export const COMPATIBLE_VERSIONS = trait<readonly number[]>([], { '8.0': [8, 7], '9.0': [9, 8] });
export const CONTENT_PARSE_ERRORS = since('6.3');
/** Without this, the format of a body is guessed. */
export const CONTENT_TYPE_IS_REQUIRED = since('6.0');
/** A response has the media type that was asked for, and no character set unless that names one. */
export const ECHOES_MEDIA_TYPE = since('8.0');
export const GUESSED_CONTENT_TYPE_IS_DEPRECATED = since('5.3');
/** The APIs that show a server's inner workings have parts that the engine lacks. */
export const INTERNALS_ARE_SKETCHED = since('7.11', 'opensearch-3.0');
export const LENIENT_BOOLEANS_ARE_DEPRECATED = since('5.3');
export const MALFORMED_JSON_STATUS = trait(500, { '7.6': 400 });
export const MISSING_INDEX_IS_NAMED = since('7.0');
export const NDJSON_IS_JSON_EVERYWHERE = since('7.4');
export const NEGATIVE_TIMEOUTS_ARE_REFUSED = since('7.7');
/** Any text is a boolean, and duplicate keys pass in JSON. */
export const PARSING_IS_LENIENT = before('6.0');
export const PLUS_IN_PATHS_IS_A_SPACE = trait(false, { '6.0': true, '7.4': false });
/** Later official clients refuse a server that does not name itself in `X-Elastic-Product`. */
export const PRODUCT_HEADER = trait<string | undefined>(undefined, { '7.14': 'Elasticsearch' });
/** A wrong method gets 405, and an unknown path a JSON body. Before, both got a line of text. */
export const ROUTING_ERRORS_ARE_JSON = since('6.0');
/** Clients of the next major release send `application/vnd.elasticsearch+json`. */
export const VENDOR_MEDIA_TYPES = since('7.11');
export const WARNINGS_ARE_DATED = before('7.0');
/** The product's name in a `Warning` header. */
export const WARNING_AGENT = trait('Elasticsearch', { 'opensearch-1.0': 'OpenSearch' });
