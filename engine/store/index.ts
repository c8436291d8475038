import type { IndexAnalysis } from '../analysis/analyzer.js';
import type { JsonObject } from '../json/value.js';
import type { IndexMapping } from '../mapping/index-mapping.js';
import type { Settings } from '../node/settings.js';
import { movedTo } from './moved-block.js';
import type { Shard } from './shard.js';

export type { Shard };

export interface Alias {
  filter?: JsonObject;
  indexRouting?: string;
  searchRouting?: string;
  isWriteIndex?: boolean;
  isHidden?: boolean;
}

export interface Rollover {
  /** The conditions that were met, by name, as the request gave them. */
  metConditions: JsonObject;
  time: number;
}

/** How the shards of an index got their first documents. */
export type RecoverySource = 'EMPTY_STORE' | 'EXISTING_STORE' | 'LOCAL_SHARDS' | 'SNAPSHOT';

export interface Index {
  readonly name: string;
  readonly uuid: string;
  /** Every key starts with `index.`. Only what was set: `indexSetting` knows the defaults. */
  settings: Settings;
  analysis: IndexAnalysis;
  mapping: IndexMapping;
  state: 'open' | 'close';
  readonly aliases: Map<string, Alias>;
  readonly shards: readonly Shard[];
  /** The size of the hash space that routing divides among the shards. */
  readonly routingShards: number;
  /** By the alias that was rolled over. */
  readonly rollovers: Map<string, Rollover>;
  recoverySource: RecoverySource;
}

/** An independent index with the same documents, for a snapshot or a restore. It is not added to the node. */
export function copyIndex(index: Index, changes: Partial<Index> = {}): Index {
  return {
    ...index,
    aliases: new Map(index.aliases),
    rollovers: new Map(index.rollovers),
    shards: index.shards.map((shard) => shard.copy(changes.name === undefined ? undefined : movedTo(changes.name))),
    ...changes,
  };
}
