import type { ShardContext } from '../store/shard-context.js';
import type { JavaMap } from './values/map.js';
import type { Value } from './values/value.js';

/** A script that one of the languages has compiled for a context. It runs inside an `Execution`. */
export interface Program {
  readonly needsScore: boolean;
  /** Checks what only the mapping and the parameters can tell, before any document is seen. */
  link?(params: JavaMap, shard?: ShardContext): void;
  run(variable: (name: string) => Value): Value;
}
