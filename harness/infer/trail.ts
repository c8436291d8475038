import { isDeepStrictEqual } from 'node:util';
import type { SentRequest } from '../../reports/result.js';
import type { HistoryStep, InferredStep, Step } from '../scenarios/scenario.js';
import { Gaps } from './gaps.js';
import type { Visit } from './inference-rules.js';

const MEANT_TO_FAIL: readonly InferredStep['kind'][] = ['failing-requests', 'announced-requests', 'sketched-requests'];

/** A block of requests, as later scenarios repeat it. */
export function earlierStep({ kind, lines }: InferredStep): InferredStep {
  if (kind.startsWith('earlier-')) return { kind, lines };
  return { kind: MEANT_TO_FAIL.includes(kind) ? 'earlier-errors' : 'earlier-requests', lines };
}

/** Steps that went through a feature have lost their columns, and the spaces at the ends of their lines. */
function essence(step: Step | undefined): unknown {
  return step && 'lines' in step ? [step.kind, step.lines.map(({ line, text }) => [line, text.trimEnd()])] : step;
}

/** All that has been done on a target since it was empty. The next scenario of the page can go on from here. */
export class Trail {
  readonly gaps = new Gaps();
  /** How many requests in a row have had no answer. */
  unanswered = 0;
  /** No block was broken off, so `taken` tells all. */
  isWhole = true;
  private readonly taken: Step[] = [];
  /** The history that was last found to start with these steps, and how many of them there were. */
  private known?: { steps: readonly Step[]; length: number };

  constructor(
    readonly visit: Visit,
    readonly writes: SentRequest[],
  ) {}

  /** One write may be slow. After two, it is the target that does not answer. */
  get isLost(): boolean {
    return this.unanswered > 1;
  }

  get length(): number {
    return this.taken.length;
  }

  add(step: Step): void {
    this.taken.push(step);
  }

  /** Whether the history starts with exactly what has been done. */
  leadsTo({ steps, length }: HistoryStep): boolean {
    if (this.length > length) return false;
    for (let at = this.known?.steps === steps ? this.known.length : 0; at < this.length; at++)
      if (this.taken[at] !== steps[at] && !isDeepStrictEqual(essence(this.taken[at]), essence(steps[at]))) return false;
    this.known = { steps, length: this.length };
    return true;
  }
}
