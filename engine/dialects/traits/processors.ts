import { since, trait } from '../trait.js';

export const HAS_BYTES_PROCESSOR = since('6.4');
export const HAS_COMMUNITY_ID_PROCESSOR = since('7.12', 'opensearch-2.13');
export const HAS_COPY_PROCESSOR = since('opensearch-2.12');
export const HAS_CSV_PROCESSOR = since('7.6');
export const HAS_DISSECT_PROCESSOR = since('6.5');
export const HAS_DROP_PROCESSOR = since('6.5');
export const HAS_FINGERPRINT_PROCESSOR = since('7.12', 'opensearch-2.15');
export const HAS_HTML_STRIP_PROCESSOR = since('7.2');
export const HAS_NETWORK_DIRECTION_PROCESSOR = since('7.12');
export const HAS_PIPELINE_PROCESSOR = since('6.5');
export const HAS_REGISTERED_DOMAIN_PROCESSOR = since('7.13');
export const HAS_REMOVE_BY_PATTERN_PROCESSOR = since('opensearch-2.12');
export const HAS_REROUTE_PROCESSOR = since('8.8');
export const HAS_TERMINATE_PROCESSOR = since('8.16');
export const HAS_URI_PARTS_PROCESSOR = since('7.11');
export const HAS_URLDECODE_PROCESSOR = since('6.1');
/** Processors that a release has and the engine lacks, besides those of every release's plugins. */
export const LATER_LACKING_PROCESSORS = trait<readonly string[]>([], {
  '8.7': ['geo_grid', 'redact'],
  '8.16': ['geo_grid', 'ip_location', 'redact'],
  '8.19': ['geo_grid', 'ip_location', 'normalize_for_stream', 'redact'],
  '9.2': ['cef', 'geo_grid', 'ip_location', 'normalize_for_stream', 'recover_failure_document', 'redact'],
});
/** Each product wrote its own `community_id` and `fingerprint`, with other options and other results. */
export const PROCESSORS_FOLLOW_ECS = since('7.12');
