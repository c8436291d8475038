import { since } from '../trait.js';

export const HAS_BYTES_PROCESSOR = since('6.4');
export const HAS_COMMUNITY_ID_PROCESSOR = since('opensearch-2.13');
export const HAS_COPY_PROCESSOR = since('opensearch-2.12');
export const HAS_CSV_PROCESSOR = since('7.6');
export const HAS_DISSECT_PROCESSOR = since('6.5');
export const HAS_DROP_PROCESSOR = since('6.5');
export const HAS_FINGERPRINT_PROCESSOR = since('opensearch-2.15');
export const HAS_HTML_STRIP_PROCESSOR = since('7.2');
export const HAS_PIPELINE_PROCESSOR = since('6.5');
export const HAS_REMOVE_BY_PATTERN_PROCESSOR = since('opensearch-2.12');
export const HAS_URLDECODE_PROCESSOR = since('6.1');
