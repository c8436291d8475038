import type { Dialect } from '../dialects/dialect.js';
import type { Trait } from '../dialects/trait.js';
import { HAS_OLD_ORDER_KEYS, HAS_PLAIN_INTERVAL } from '../dialects/traits/aggregations.js';
import { REROUTE_SHOWS_STATE } from '../dialects/traits/cluster.js';
import { TYPES_IN_REQUESTS } from '../dialects/traits/documents.js';
import { HAS_SYNCED_FLUSH_API } from '../dialects/traits/endpoints.js';
import { SIMULATED_TYPE } from '../dialects/traits/ingest.js';
import {
  ALIAS_READS_TAKE_LOCAL,
  CAT_TAKES_LOCAL_FOR_NODES,
  TAKES_COPY_SETTINGS,
  TAKES_TYPE,
  TEMPLATES_TAKE_TEMPLATE,
} from '../dialects/traits/parameters.js';
import { HAS_RANGE_FROM_AND_TO } from '../dialects/traits/queries.js';
import { COMPATIBLE_VERSIONS, ECHOES_MEDIA_TYPE } from '../dialects/traits/rest.js';
import {
  BOOSTS_INDICES_BY_OBJECT,
  HAS_NESTED_PATH_OPTION,
  HITS_HAVE_TYPE,
  TYPED_SEARCH_PATHS,
} from '../dialects/traits/search.js';
import { TERM_VECTOR_TYPES, TYPED_TERM_VECTOR_ROUTES } from '../dialects/traits/termvectors.js';
import { EngineError } from '../errors.js';

/** What a client of the major version before gets back: the forms of requests and responses, and no behaviour. */
const RESTORED: ReadonlySet<Trait<unknown>> = new Set([
  ...[
    TYPES_IN_REQUESTS,
    HITS_HAVE_TYPE,
    TYPED_SEARCH_PATHS,
    TYPED_TERM_VECTOR_ROUTES,
    TERM_VECTOR_TYPES,
    SIMULATED_TYPE,
  ],
  ...[TAKES_TYPE, TAKES_COPY_SETTINGS, TEMPLATES_TAKE_TEMPLATE, CAT_TAKES_LOCAL_FOR_NODES, ALIAS_READS_TAKE_LOCAL],
  ...[HAS_SYNCED_FLUSH_API, HAS_NESTED_PATH_OPTION, HAS_OLD_ORDER_KEYS, HAS_PLAIN_INTERVAL, BOOSTS_INDICES_BY_OBJECT],
  ...[REROUTE_SHOWS_STATE, HAS_RANGE_FROM_AND_TO],
]);

const VENDOR_TYPE = /^\w+\/vnd\.elasticsearch\+[\w-]+\s*;.*\bcompatible-with\s*=\s*(\d+)\s*(?:;[^,]*)?$/i;

function askedVersion(mediaType: string | undefined): number | undefined {
  const digits = VENDOR_TYPE.exec(mediaType ?? '')?.[1];
  return digits === undefined ? undefined : Number(digits);
}

function invalidMediaType(reason: string): EngineError {
  return new EngineError(
    400,
    'media_type_header_exception',
    'Invalid media-type value on headers [Accept, Content-Type]',
    {
      causedBy: new EngineError(400, 'status_exception', reason),
    },
  );
}

export function dialectOfOlderClients(dialect: Dialect): Dialect {
  return dialect.get(COMPATIBLE_VERSIONS).length === 0 || dialect.servesOlderClient
    ? dialect
    : dialect.forOlderClients(RESTORED);
}

/** The dialect in which a request is to be answered, by the `compatible-with` of its headers. */
export function dialectFor(headers: ReadonlyMap<string, string>, hasBody: boolean, dialect: Dialect): Dialect {
  const versions = dialect.get(COMPATIBLE_VERSIONS);
  if (versions.length === 0 || dialect.isNewerThanModelled) return dialect;
  const [accept, contentType] = [headers.get('accept'), headers.get('content-type')];
  const [accepted, sent] = [askedVersion(accept), hasBody ? askedVersion(contentType) : undefined];
  for (const [header, value, version] of [
    ['Accept', accept, accepted],
    ['Content-Type', contentType, sent],
  ] as const) {
    if (version === undefined || versions.includes(version)) continue;
    throw invalidMediaType(
      `${header} version must be either version ${versions.join(' or ')}, but found ${version}. ${header}=${value}`,
    );
  }
  if (hasBody && accepted !== sent) {
    const rule = (accepted ?? versions[0]) === (sent ?? versions[0]) ? '' : ' and the compatible versions must match';
    throw invalidMediaType(
      `A compatible version is required on both Content-Type and Accept headers if either one has requested a compatible version${rule}. Accept=${accept ?? null}, Content-Type=${contentType ?? null}`,
    );
  }
  return accepted === versions[1] ? dialectOfOlderClients(dialect) : dialect;
}

/** The `Content-Type` of a response, given that which older releases would send. */
export function responseMediaType(plain: string, headers: ReadonlyMap<string, string>, dialect: Dialect): string {
  if (!dialect.get(ECHOES_MEDIA_TYPE) || !plain.startsWith('application/json')) return plain;
  const accept = headers.get('accept')?.replace(/\s/g, '').toLowerCase() ?? '';
  return /^application\/(vnd\.elasticsearch\+)?json(;[^,]*)?$/.test(accept) ? accept : 'application/json';
}
