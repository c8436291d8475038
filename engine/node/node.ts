import type { Dialect } from '../dialects/dialect.js';
import { CLUSTER_NAME } from '../dialects/traits/cluster.js';
import { type Approximation, joinApproximations } from './approximation.js';
import { Clock } from './clock.js';

/** Names a piece of node state that one area owns (templates, pipelines, scrolls), and gives its empty value. */
export type StateSlot<T> = () => T;

export interface NodeOptions {
  dialect: Dialect;
  /** The only folder that settings such as `synonyms_path` may read from. */
  configDir?: string;
  clock?: () => number;
}

/** All the state of one engine: a cluster of one node. */
export class Node {
  /** For the length of a request, it may be the form of the release that older clients get. */
  dialect: Dialect;
  readonly configDir?: string;
  readonly clock: Clock;
  /** Milliseconds since the epoch. */
  readonly now = (): number => this.clock.now();
  readonly id = 'docproofNode0000000000';
  readonly name = 'node-0';
  readonly clusterName: string;
  private readonly slots = new Map<StateSlot<unknown>, unknown>();
  private readonly warnings = new Set<string>();
  private approximation?: Approximation;

  constructor(options: NodeOptions) {
    this.dialect = options.dialect;
    this.clusterName = this.dialect.get(CLUSTER_NAME);
    this.configDir = options.configDir;
    this.clock = new Clock(options.clock);
  }

  state<T>(slot: StateSlot<T>): T {
    if (!this.slots.has(slot)) this.slots.set(slot, slot());
    return this.slots.get(slot) as T;
  }

  /** Adds a `Warning` header to the response under way. Requests are handled one at a time, start to end. */
  deprecate(message: string): void {
    this.warnings.add(message);
  }

  /** Marks a part of the response under way as one that the real server only estimates. */
  approximate(approximation: Approximation): void {
    this.approximation = joinApproximations(this.approximation, approximation);
  }

  takeApproximation(): Approximation | undefined {
    const { approximation } = this;
    this.approximation = undefined;
    return approximation;
  }

  takeWarnings(): string[] {
    const warnings = [...this.warnings];
    this.warnings.clear();
    return warnings;
  }
}
