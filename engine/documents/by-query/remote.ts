import { illegalArgument, unsupported } from '../../errors.js';
import { ObjectReader } from '../../json/object-reader.js';
import type { Json } from '../../json/value.js';
import { HTTP_ADDRESS } from '../../node/identity.js';
import { parseDuration } from '../../node/units.js';

const HOST = /^([^:]+):\/\/([^:/]+:\d+)(\/.*)?$/;

/** Reads the `remote` of a reindex. The engine connects to nothing, so the one cluster within its reach is its own. */
export function checkRemote(json: Json | undefined): void {
  const reader = new ObjectReader(json, 'remote', { invalid: illegalArgument });
  const host = reader.string('host');
  // The node asks for no credentials.
  for (const key of ['username', 'password']) reader.string(key);
  reader.object('headers');
  for (const key of ['socket_timeout', 'connect_timeout']) parseDuration(reader.string(key) ?? '30s', key);
  if (host === undefined) throw illegalArgument('[host] must be specified to reindex from a remote cluster');
  const [, scheme, address, path = '/'] = HOST.exec(host) ?? [];
  if (!address)
    throw illegalArgument(`[host] must be of the form [scheme]://[host]:[port](/[pathPrefix])? but was [${host}]`);
  const unknown = reader.takeRest().map(([key]) => key);
  if (unknown.length > 0) throw illegalArgument(`Unsupported fields in [remote]: [${unknown.join(',')}]`);
  if (scheme !== 'http' || address !== HTTP_ADDRESS || path !== '/')
    throw unsupported('reindexing from another cluster');
}
