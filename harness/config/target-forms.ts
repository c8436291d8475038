/** A release: perhaps its product, and its version. */
export const ACTS_AS = /^(?:(elasticsearch|opensearch)[- ])?(\d+(?:\.\d+){0,2})$/;
/** A method, a path, and perhaps a JSON body. */
export const RESET_REQUEST = /^(GET|PUT|POST|DELETE|PATCH) +(\/\S*)(?:\s+(\S[^]*))?$/;
