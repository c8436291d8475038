// Where a real server only estimates, as it does with quantised vectors, the engine gives the exact answer and says so.
import type { Difference, Value } from '../../reports/result.js';
import { isRecord } from '../../reports/json-text.js';
import { splitPath } from '../match/stash.js';
import type { Exchange } from './conversation.js';
import { Unsupported } from './verdicts.js';

type Path = readonly (string | number)[];

interface Approximation {
  cause: string;
  /** The keys whose numbers are only near the server's. */
  digits: string[];
  /** The parts of the body in which the server may have other items, or another order. */
  parts: string[];
}

const HEADER = 'x-docproof-approximate';
/** Users' data is never an estimate, whatever its keys are called. */
const OWN_DATA = '_source';

function approximationOf({ headers }: Pick<Exchange, 'headers'>): Approximation | undefined {
  try {
    const { cause, digits, parts } = JSON.parse(headers?.[HEADER] ?? '{}') as Partial<Approximation>;
    return Array.isArray(digits) && Array.isArray(parts) ? { cause: String(cause), digits, parts } : undefined;
  } catch {
    return undefined;
  }
}

function isEstimated({ path = '' }: Difference, within: Path, { digits, parts }: Approximation): boolean {
  const keys = [...within, ...splitPath(path).filter((key) => key !== '$body')];
  const [outside] = `.${keys.join('.')}.`.split(`.${OWN_DATA}.`);
  return [...digits, ...parts].some((name) => `${outside}.`.includes(`.${name}.`));
}

/** The body as a server might give it, with each estimated number a little off. */
function nudged(value: Value, digits: readonly string[], isInside = false): Value {
  if (typeof value === 'number') return isInside ? value * 0.9999 - 1e-9 : value;
  if (Array.isArray(value)) return value.map((item) => nudged(item, digits, isInside));
  if (!isRecord(value)) return value;
  const inner = ([key, child]: [string, Value]): [string, Value] => [
    key,
    key === OWN_DATA ? child : nudged(child, digits, isInside || digits.includes(key)),
  ];
  return Object.fromEntries(Object.entries(value).map(inner));
}

/**
 * The differences that do not rest on an estimate. Where there are none, and yet the page says something that does,
 * it is neither wrong nor verified. `differencesFrom` holds the page against another body.
 */
export function certainDifferences(
  found: Difference[],
  exchange: Pick<Exchange, 'headers' | 'body'>,
  differencesFrom: (body: Value) => Difference[],
  within: Path = [],
): Difference[] {
  const approximation = approximationOf(exchange);
  if (!approximation) return found;
  const certain = found.filter((difference) => !isEstimated(difference, within, approximation));
  if (certain.length > 0) return certain;
  if (found.length > 0 || differencesFrom(nudged(exchange.body, approximation.digits)).length > 0)
    throw new Unsupported(approximation.cause);
  return [];
}
