import type { Divergence } from '../../../harness/compare/response-diff.js';
import type { Exchange } from '../../../harness/session/conversation.js';
import { valueAt } from '../../../reports/json-text.js';
import { shorten } from '../../../reports/text.js';

export interface Disagreement {
  cause: string;
  real?: Exchange;
  engine?: Exchange;
  divergences: Divergence[];
  /** What a side said when it stopped. */
  note?: string;
  /** The engine gave the opposite verdict, and did not merely give none. */
  contradicts?: boolean;
}

/** One thing that a figure counts: a scenario, or a response. It agrees if it has neither of the two. */
export interface Judgement {
  name: string;
  /** The module that the server lacks for it. */
  leftOut?: string;
  disagreement?: Disagreement;
}

/** An error's wording without what names the case, so that the same fault gives the same text. */
export function gist(reason: unknown): string {
  return shorten(
    String(reason)
      .replace(/\[[^\]]*\]+/g, '[…]')
      .replace(/\d+/g, 'N')
      .replace(/\s+/g, ' '),
    70,
  );
}

function outcome({ status, body }: Exchange): string {
  return [status, valueAt(body, 'error', 'type') ?? []].flat().join(' ');
}

function causeOf(real: Exchange, engine: Exchange, [{ path, first, second }]: readonly Divergence[]): string {
  if (engine.status === 501) return `unsupported: ${gist(valueAt(engine.body, 'error', 'feature'))}`;
  if (outcome(real) !== outcome(engine)) return `the server gives ${outcome(real)}, the engine ${outcome(engine)}`;
  if (path[0] === '(warnings)') return `warning: ${gist(first ?? second)}`;
  const how = first === undefined ? 'is extra' : second === undefined ? 'is missing' : 'differs';
  const keys = path.filter((key) => typeof key === 'string');
  if (keys.includes('error'))
    return `error: ${keys.at(-1)} ${how}, in "${gist(valueAt(real.body, 'error', 'reason') ?? first)}"`;
  return `${keys.length > 2 ? `${keys[0]}…${keys.at(-1)}` : keys.join('.')} ${how}`;
}

export function disagreementOf(real: Exchange, engine: Exchange, divergences: Divergence[]): Disagreement | undefined {
  return divergences.length > 0 ? { cause: causeOf(real, engine, divergences), real, engine, divergences } : undefined;
}
