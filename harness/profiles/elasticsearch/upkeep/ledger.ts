import type { Value } from '../../../../reports/result.js';
import type { Call } from './call.js';
import type { Thing } from './inventory.js';

export interface Answer {
  status: number;
  json: Value | undefined;
}

/** Notes what a request did. It has no answer if none came, and the request may then have worked or not. */
export type Recorder = (answer: Answer | undefined) => Promise<void>;

export interface Remnant extends Thing {
  reason: string;
  /** It would change the answers of later scenarios, so the run cannot go on. */
  isInTheWay: boolean;
}

/** The record of what one scenario did to one family of things. */
export interface Ledger {
  /** Runs before a request is sent, and throws if it would change what is not the scenario's. */
  admit(call: Call): Promise<Recorder | undefined>;
  /** Takes back all that is on record, and checks that. What stays is returned, and remains on record. */
  undo(): Promise<Remnant[]>;
}

export function succeeded(answer: Answer | undefined): answer is Answer {
  return answer !== undefined && answer.status < 300;
}

/** After a time-out or a 5xx, only a look tells whether the request worked. */
export function wasRefused(answer: Answer | undefined): boolean {
  return answer !== undefined && ((answer.status >= 400 && answer.status < 500) || answer.status === 501);
}

export function remnant(thing: Thing, refusal: string | undefined, isInTheWay: boolean): Remnant {
  return { ...thing, reason: refusal ?? 'the server agreed to take it back, and did not', isInTheWay };
}
