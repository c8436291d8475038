import { TransportError } from '../../../errors.js';
import { Skipped } from '../../../session/verdicts.js';
import type { Call } from './call.js';
import { type Thing, labelOf } from './inventory.js';

/** All that is known to be on the server without being the scenario's. It lasts for the run. */
export class Strangers {
  private readonly before: Map<string, Thing>;
  private readonly appeared = new Map<string, Thing>();
  private readonly abandoned = new Map<string, Thing>();

  constructor(
    before: readonly Thing[],
    readonly allowWipe: boolean,
  ) {
    this.before = new Map(before.map((thing) => [labelOf(thing), thing]));
  }

  /** What came during the run, and not from its pages. */
  get newcomers(): Thing[] {
    return [...this.appeared.values()];
  }

  /** What earlier scenarios made, and the server would not remove. */
  get remnants(): Thing[] {
    return [...this.abandoned.values()];
  }

  all(noun: string): Thing[] {
    return [...this.before.values(), ...this.appeared.values()].filter((thing) => thing.noun === noun);
  }

  wasThereBefore(thing: Thing): boolean {
    return this.before.has(labelOf(thing));
  }

  notice(thing: Thing): void {
    if (!this.wasThereBefore(thing)) this.appeared.set(labelOf(thing), thing);
  }

  abandon(thing: Thing): void {
    this.abandoned.set(labelOf(thing), thing);
  }

  /** Under `--allow-wipe`, a page may have what the wipe would have deleted if it had seen it. */
  mayBeTaken(thing: Thing): boolean {
    return this.allowWipe && !thing.isStock;
  }

  /** What ends a scenario whose request would change `thing`. */
  refusal(call: Call, thing: Thing): Error {
    const label = labelOf(thing);
    if (this.abandoned.has(label))
      return new TransportError(`the target still holds the ${label}, which an earlier scenario made`);
    return new Skipped(`${call.label} would change the ${label}, which this scenario did not make`);
  }
}
