import { clusterSettings } from '../cluster/settings.js';
import { BUILD_FLAVOR, COMPATIBILITY } from '../dialects/traits/cluster.js';
import { RESOLVING_NEEDS_THE_NAME, RESOLVING_SHOWS_MODE } from '../dialects/traits/indices.js';
import { asEngineError, indexNotFound, unsupported } from '../errors.js';
import type { JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import { matchesWildcard } from '../node/wildcard.js';
import type { RestRequest } from '../rest/request.js';
import type { RestResponse } from '../rest/route.js';
import type { Index } from '../store/index.js';
import { indicesOn } from '../store/node-indices.js';
import { backingIndices, dataStreamOf, dataStreams, streamsOfAlias } from './data-streams/store.js';
import { resolveDateMathName } from './date-math-name.js';
import { EXPAND_OPEN, type IndicesOptions, indicesOptionsFrom } from './indices-options.js';
import { type ResolvedIndex, indicesOfAlias, isConcealed } from './resolve.js';

/** A name that the API can list. Patterns see it through `way`. */
interface Entry {
  section: 'indices' | 'aliases' | 'data_streams';
  way: ResolvedIndex;
  json: JsonObject;
}

function indexEntry(node: Node, index: Index): Entry {
  const state = index.state === 'open' ? 'open' : 'closed';
  const json = {
    aliases: index.aliases.size > 0 ? [...index.aliases.keys()].sort() : undefined,
    attributes: [state, ...(index.settings.boolean('index.hidden') ? ['hidden'] : [])].sort(),
    data_stream: dataStreamOf(node, index.name)?.name,
    mode: node.dialect.get(RESOLVING_SHOWS_MODE) ? 'standard' : undefined,
  };
  return { section: 'indices', way: { index }, json };
}

function entriesByName(node: Node): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const index of indicesOn(node).values()) {
    entries.set(index.name, indexEntry(node, index));
    for (const [name, alias] of index.aliases) {
      if (entries.has(name)) continue;
      const indices = indicesOfAlias(node, name).map((owner) => owner.name);
      entries.set(name, {
        section: 'aliases',
        way: { index, alias: { ...alias, name } },
        json: { indices: indices.sort() },
      });
    }
  }
  for (const stream of node.state(dataStreams).values()) {
    const json = { backing_indices: [...stream.indices], timestamp_field: stream.timestampField };
    entries.set(stream.name, {
      section: 'data_streams',
      way: { index: backingIndices(node, stream)[0], dataStream: stream.name, isHidden: stream.isHidden },
      json,
    });
    for (const name of stream.aliases.keys()) {
      const indices = streamsOfAlias(node, name).flatMap((owner) => [...owner.indices]);
      const way = { index: backingIndices(node, stream)[0], dataStream: stream.name };
      entries.set(name, { section: 'aliases', way, json: { indices: indices.sort() } });
    }
  }
  return entries;
}

function isVisible({ section, way }: Entry, pattern: string, options: IndicesOptions): boolean {
  const isExpanded = section !== 'indices' || (way.index.state === 'open' ? options.expandOpen : options.expandClosed);
  return isExpanded && !isConcealed(way, pattern, options);
}

/** The indices, aliases and data streams that names and patterns stand for. */
function resolved(request: RestRequest, node: Node): Record<Entry['section'], JsonObject[]> {
  const options = indicesOptionsFrom(request, EXPAND_OPEN);
  const entries = entriesByName(node);
  const chosen = new Set<string>();
  let wildcardSeen = false;
  for (const written of request.list('name') ?? []) {
    if (written.includes(':')) throw unsupported('resolving the indices of remote clusters');
    const excludes = wildcardSeen && written.startsWith('-');
    const pattern = resolveDateMathName(node, excludes ? written.slice(1) : written);
    const isWildcard = pattern.includes('*');
    wildcardSeen ||= isWildcard;
    if (
      !isWildcard &&
      !excludes &&
      !entries.has(pattern) &&
      !options.ignoreUnavailable &&
      node.dialect.get(RESOLVING_NEEDS_THE_NAME)
    )
      throw indexNotFound(pattern);
    for (const [name, entry] of entries) {
      if (!matchesWildcard(pattern, name)) continue;
      if (excludes) chosen.delete(name);
      else if (!isWildcard || isVisible(entry, pattern, options)) chosen.add(name);
    }
  }
  const body: Record<Entry['section'], JsonObject[]> = { indices: [], aliases: [], data_streams: [] };
  for (const name of [...chosen].sort()) {
    const { section, json } = entries.get(name) as Entry;
    body[section].push({ name, ...json });
  }
  return body;
}

export function handleResolveIndex(request: RestRequest, node: Node): RestResponse {
  return { body: resolved(request, node) };
}

/** Whether the names find anything here. No other cluster is ever asked. */
export function handleResolveCluster(request: RestRequest, node: Node): RestResponse {
  if (clusterSettings(node).groups('cluster.remote').size > 0) throw unsupported('resolving remote clusters');
  if (!request.params.has('name')) return { body: {} };
  const local: JsonObject = { connected: true, skip_unavailable: false };
  try {
    local.matching_indices = Object.values(resolved(request, node)).some((section) => section.length > 0);
    local.version = {
      number: node.dialect.version,
      build_flavor: node.dialect.get(BUILD_FLAVOR),
      minimum_wire_compatibility_version: node.dialect.get(COMPATIBILITY)?.wire,
      minimum_index_compatibility_version: node.dialect.get(COMPATIBILITY)?.index,
    };
  } catch (thrown) {
    local.error = asEngineError(thrown).reason;
  }
  return { body: { '(local)': local } };
}
