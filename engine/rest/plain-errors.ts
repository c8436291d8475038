import type { Dialect } from '../dialects/dialect.js';
import { ROUTING_ERRORS_OMIT_QUERY } from '../dialects/traits/errors.js';
import { ROUTING_ERRORS_ARE_JSON } from '../dialects/traits/rest.js';
import type { RestResponse } from './route.js';

/** A refusal before any handler runs, whose `error` is a string. */
export class PlainError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }

  toResponse(): RestResponse {
    return { status: this.status, body: { error: this.message, status: this.status } };
  }
}

/** The answer to a request that has no route. `allowed` are the methods that its path does have. */
export function noRouteResponse(method: string, uri: string, allowed: string[], dialect: Dialect): RestResponse {
  const headers = allowed.length > 0 ? { allow: allowed.join(',') } : undefined;
  if (method === 'OPTIONS') return { headers };
  const shown = dialect.get(ROUTING_ERRORS_OMIT_QUERY) && allowed.length === 0 ? uri.split('?')[0] : uri;
  const subject = `uri [${shown}] and method [${method}]`;
  if (!dialect.get(ROUTING_ERRORS_ARE_JSON)) return { status: 400, text: `No handler found for ${subject}` };
  if (allowed.length === 0) return { status: 400, body: { error: `no handler found for ${subject}` } };
  const message = `Incorrect HTTP method for ${subject}, allowed: [${allowed.join(', ')}]`;
  return { ...new PlainError(405, message).toResponse(), headers };
}
