import type { Node } from '../../node/node.js';
import type { Index } from '../../store/index.js';
import { indicesOn } from '../../store/node-indices.js';
import { clusterSettings } from '../settings.js';
import { type Load, refusals } from './deciders.js';

const METADATA_PARTS = ['state', 'settings', 'mapping', 'aliases'] as const;
type MetadataPart = (typeof METADATA_PARTS)[number];

/** What the cluster remembers of an index, beyond what the index says of itself. */
export interface Placement {
  /** The primaries numbered below this are started. The others wait for settings that allow them. */
  started: number;
  /** When it was created, restored, closed or opened. */
  since: number;
  /** Each shard's sequence number at that time. */
  firstSeqNos: number[];
  /** Its metadata when it was last seen, to notice a change. */
  seen: Record<MetadataPart, unknown>;
  /** How many values each part has had. */
  versions: Record<MetadataPart, number>;
}

export interface Tombstone {
  name: string;
  uuid: string;
  time: number;
}

interface ClusterHistory {
  version: number;
  placements: Map<Index, Placement>;
  graveyard: Tombstone[];
  seenSettings?: unknown;
}

const MAX_TOMBSTONES = 500;

export function clusterHistory(): ClusterHistory {
  return { version: 1, placements: new Map(), graveyard: [] };
}

export function loadOn(node: Node, index: Index): Load {
  const { placements } = node.state(clusterHistory);
  const cluster = [...placements.values()].reduce((sum, { started }) => sum + started, 0);
  return { index: placements.get(index)?.started ?? 0, cluster };
}

function startPrimaries(node: Node, index: Index, placement: Placement): void {
  const load = loadOn(node, index);
  while (load.index < index.shards.length && refusals(node, index, true, load).length === 0) {
    placement.started = ++load.index;
    load.cluster++;
  }
}

/** Brings the record of an index up to date, and starts the primaries that the settings allow. */
export function placementOf(node: Node, index: Index): Placement {
  const history = node.state(clusterHistory);
  const seen = { state: index.state, settings: index.settings, mapping: index.mapping, aliases: index.aliases.size };
  let placement = history.placements.get(index);
  if (!placement) {
    const firstSeqNos = index.shards.map(({ maxSeqNo }) => (index.recoverySource === 'EMPTY_STORE' ? -1 : maxSeqNo));
    const versions = { state: 1, settings: 1, mapping: 1, aliases: 1 };
    placement = { started: 0, since: node.clock.stamp(), firstSeqNos, seen, versions };
    history.placements.set(index, placement);
    history.version++;
  }
  if (placement.seen.state !== seen.state) placement.since = node.clock.stamp();
  for (const part of METADATA_PARTS) {
    if (placement.seen[part] === seen[part]) continue;
    placement.versions[part]++;
    history.version++;
  }
  placement.seen = seen;
  if (placement.started < index.shards.length) startPrimaries(node, index, placement);
  return placement;
}

/** What the master does after each change. A started shard stays started, so this must run as things happen. */
export function settleCluster(node: Node): void {
  const history = node.state(clusterHistory);
  for (const index of history.placements.keys()) {
    const current = indicesOn(node).get(index.name);
    if (current === index) continue;
    history.placements.delete(index);
    history.version++;
    if (current?.uuid !== index.uuid)
      history.graveyard.push({ name: index.name, uuid: index.uuid, time: node.clock.stamp() });
    if (history.graveyard.length > MAX_TOMBSTONES) history.graveyard.shift();
  }
  for (const index of indicesOn(node).values()) placementOf(node, index);
  if (history.seenSettings !== clusterSettings(node)) history.version++;
  history.seenSettings = clusterSettings(node);
}
