import type { Trail } from '../infer/trail.js';
import type { Step } from '../scenarios/scenario.js';

/**
 * What the scenario before has left on the target, in place of an empty one. A page's reader goes on from there, so
 * that a whole page costs each write once. For any other scenario, the target is emptied after all.
 */
export class Handover {
  private isSettled = false;

  constructor(
    /** `undefined` if the target is empty. */
    readonly trail: Trail | undefined,
    private readonly empty: () => Promise<void>,
  ) {}

  /** No step has needed the target, so what was left is still there. */
  get isUntouched(): boolean {
    return !this.isSettled;
  }

  /** Readies the target for the scenario's first step that needs it. Gives the trail if that step goes on from it. */
  async settle(step: Step): Promise<Trail | undefined> {
    if (this.isSettled) return undefined;
    this.isSettled = true;
    if (step.kind === 'history' && this.trail?.leadsTo(step)) return this.trail;
    if (this.trail) await this.empty();
    return undefined;
  }
}
