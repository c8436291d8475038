import type { SentRequest, Value } from '../../reports/result.js';
import type { Path } from './stash.js';

/** A body with what changes from run to run replaced by a placeholder. Plain text becomes `{ text: lines }`. */
export type Steadier = (body: Value, requestPath: string) => Value;

/** What one target was asked in one scenario, and answered. */
export interface Answered {
  exchanges: readonly { request: SentRequest; body: Value }[];
  /** Those of fixtures too. */
  writes?: readonly SentRequest[];
  /** When, in milliseconds since the epoch, if it was not just now. */
  at?: number;
}

/** The part of a profile that `compare` consults: what differs between two runs of one server. */
export interface Volatility {
  /** In the form of `compare.mask`. */
  masks: readonly string[];
  /** For one target in one scenario. What the requests spell out was not generated. */
  steadier(requestText: string, answered: Answered): Steadier;
  /** The second object, with its members in the first's order wherever that order is chance. */
  align(first: Record<string, Value>, second: Record<string, Value>, path: Path): Record<string, Value>;
  /** What to show beside a status that differs. */
  errorReason(body: Value): Value | undefined;
}
