import type { MarkedBlock } from './marked-block.js';
import type { Step } from './scenario.js';

/** A scenario that has no id yet. */
export interface Draft {
  blocks: MarkedBlock[];
  steps: Step[];
  inferred: boolean;
}
