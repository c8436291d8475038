import type { IndexAnalysis } from '../analysis/analyzer.js';
import type { FieldLookup } from '../mapping/field-type.js';
import type { JsonObject } from '../json/value.js';
import type { Settings } from '../node/settings.js';
import type { ShardReader } from './reader.js';

export interface Alias {
  filter?: JsonObject;
  indexRouting?: string;
  searchRouting?: string;
  isWriteIndex?: boolean;
}

export interface Shard {
  readonly id: number;
  /** What searches see: the shard as of its last refresh. */
  reader(): ShardReader;
}

export interface Index {
  readonly name: string;
  readonly uuid: string;
  /** Every key starts with `index.`. */
  settings: Settings;
  analysis: IndexAnalysis;
  mapping: FieldLookup;
  state: 'open' | 'close';
  readonly aliases: Map<string, Alias>;
  readonly shards: readonly Shard[];
}
