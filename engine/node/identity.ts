import { createHash } from 'node:crypto';

/** What a real node gets from its machine and its build. The engine has neither, so these are fixed. */
export const CLUSTER_UUID = 'docproofCluster0000000';
export const EPHEMERAL_ID = 'docproofEphemeral00000';
export const BUILD_HASH = '0000000';
export const BUILD_DATE = '1970-01-01T00:00:00.000Z';
export const HOST = '127.0.0.1';
export const TRANSPORT_PORT = 9300;
export const TRANSPORT_ADDRESS = `${HOST}:${TRANSPORT_PORT}`;
export const HTTP_ADDRESS = `${HOST}:9200`;

/** An id in the server's form that is always the same for the same thing. */
export function derivedId(...parts: (string | number)[]): string {
  return createHash('sha1').update(parts.join('/')).digest('base64url').slice(0, 22);
}
