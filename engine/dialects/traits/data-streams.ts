import { since, trait } from '../trait.js';

/** A stream's generation also counts the indices that were taken from it or added by hand. */
export const ANY_CHANGE_IS_A_GENERATION = since('7.16');
/** Stream names may start with a dot, backing indices carry their date, and the timestamp is always `@timestamp`. */
export const ELASTIC_DATA_STREAMS = since('7.11');
/** With it came the options and the settings of a stream, and its `index_mode`. */
export const HAS_FAILURE_STORE = trait<boolean>(false, { '8.19': true, '9.0': false, '9.1': true });
export const HAS_MODIFY_STREAM_API = since('7.16');
export const HAS_STREAM_ALIASES = since('7.14');
export const HAS_STREAM_LIFECYCLE = since('8.11');
export const HAS_STREAM_LIFECYCLE_STATS = since('8.12');
export const HAS_STREAM_MAPPINGS = since('9.2');
export const REPORTS_EFFECTIVE_RETENTION = since('8.15');
export const STREAMS_MAY_ALLOW_ROUTING = since('7.17');
export const STREAMS_TELL_IF_SYSTEM = since('7.13');
export const TEMPLATES_MAY_BE_DEPRECATED = since('8.12');
export const TEMPLATES_MAY_LACK_COMPONENTS = since('8.7');
