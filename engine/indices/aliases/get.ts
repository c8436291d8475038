import { HAS_STREAM_ALIASES } from '../../dialects/traits/data-streams.js';
import {
  ALIASES_OF_CLOSED_INDICES_ARE_LISTED,
  ALIAS_EXCLUSIONS,
  ALIAS_PATTERNS_MUST_MATCH,
} from '../../dialects/traits/indices.js';
import { newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse } from '../../rest/route.js';
import { checkBlocks } from '../blocks.js';
import { dataStreamOf } from '../data-streams/store.js';
import { EXPAND_OPEN } from '../indices-options.js';
import { requestedIndices } from '../resolve.js';
import { selectsAlias } from './actions.js';
import { aliasesToJson } from './definition.js';

function isPattern(name: string): boolean {
  return name === '_all' || name.includes('*');
}

/** The names that are spelt out, are not excluded again, and were not found. `-` excludes only after a pattern. */
function missingNames(requested: string[], found: ReadonlySet<string>): string[] {
  const firstPattern = requested.some(isPattern) ? requested.findIndex(isPattern) : requested.length;
  const missing = requested.filter((name, at) => {
    if (isPattern(name) || found.has(name) || (at > firstPattern && name.startsWith('-'))) return false;
    const exclusions = requested.slice(Math.max(at + 1, firstPattern)).filter((later) => later.startsWith('-'));
    return !selectsAlias(
      exclusions.map((exclusion) => exclusion.slice(1)),
      name,
    );
  });
  return [...new Set(missing)].sort();
}

export function handleGetAliases(request: RestRequest, node: Node): RestResponse {
  const requested = request.list('name');
  const hasStreams = node.dialect.get(HAS_STREAM_ALIASES);
  const indices = requestedIndices(request, node, {
    ...EXPAND_OPEN,
    expandClosed: requested !== undefined || node.dialect.get(ALIASES_OF_CLOSED_INDICES_ARE_LISTED),
    expandHidden: true,
    ignoreDataStreams: !hasStreams,
  });
  checkBlocks(node, indices, 'metadata_read');
  const patterns = requested?.filter((name) => !name.startsWith('-') || node.dialect.get(ALIAS_EXCLUSIONS)) ?? [];
  const found = new Set<string>();
  // A stream stands in for its backing indices.
  const owners = new Set(indices.map((index) => (hasStreams && dataStreamOf(node, index.name)) || index));
  const byIndex = [...owners].flatMap((index) => {
    const aliases = [...index.aliases].filter(([name]) => !requested?.length || selectsAlias(patterns, name));
    for (const [name] of aliases) found.add(name);
    return requested && aliases.length === 0 ? [] : [[index.name, { aliases: aliasesToJson(aliases) }] as const];
  });
  const missing = node.dialect.get(ALIAS_PATTERNS_MUST_MATCH)
    ? (requested ?? []).filter((pattern) => ![...found].some((name) => selectsAlias([pattern], name))).sort()
    : missingNames(requested ?? [], found);
  if (missing.length === 0) return { body: newObject(byIndex) };
  const error = `${missing.length === 1 ? 'alias' : 'aliases'} [${missing.join(',')}] missing`;
  return { status: 404, body: newObject([['error', error], ['status', 404], ...byIndex]) };
}
