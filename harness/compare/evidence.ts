import type { Difference, SentRequest } from '../../reports/result.js';
import type { Exchange } from '../session/conversation.js';
import { replayUpTo, withCauses } from '../session/evidence.js';
import type { ServerRules } from '../session/server-rules.js';

/** One request, as the two targets answered it. */
interface Pair {
  exchange: Exchange;
  other: Exchange;
  differences: Difference[];
}

/**
 * How many agreements prove something. Two empty results do not, since a server that ignores the query gives them too.
 * Where every search is empty, neither do the requests that prepared for them.
 */
export function checksOf(pairs: readonly Pair[], server: ServerRules): number {
  const emptiness = pairs.map(({ exchange, other, differences }) =>
    differences.length > 0 ? false : server.foundNothing?.(exchange.body) && server.foundNothing(other.body),
  );
  const provesNothing = emptiness.includes(true) && !emptiness.includes(false);
  return provesNothing ? 0 : emptiness.filter((isEmpty) => !isEmpty).length;
}

/** Every difference with its cause, and the requests that lead to each cause. `writes` are the second target's. */
export function evidenceOf(
  pairs: readonly Pair[],
  writes: readonly SentRequest[],
  server: ServerRules,
): { differences: Difference[]; replay: SentRequest[] } {
  const differing = pairs.filter(({ differences }) => differences.length > 0);
  const seen = new Set<string | undefined>();
  const differences = differing.flatMap(({ other, differences: own }, at) =>
    withCauses(own, other, server).map((difference) => {
      const isNew = !seen.has(difference.cause);
      seen.add(difference.cause);
      return isNew && at > 0 ? { ...difference, replay: replayUpTo(other, writes) } : difference;
    }),
  );
  return { differences, replay: replayUpTo(differing[0].other, writes) };
}
