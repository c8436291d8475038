import { illegalArgument } from '../../errors.js';
import type { Token, TokenStream } from '../analyzer.js';
import { linkFilters } from '../chain.js';
import type { ChainSteps, ComponentLookup, TokenFilter } from '../components.js';
import { applyFilter, emit } from '../token-stream.js';

const MAX_BRANCH_DEPTH = 5;

/** The filters that a `condition` or a `multiplexer` names, as one filter. */
export function branchOf(
  names: readonly string[],
  before: ChainSteps,
  lookup: ComponentLookup,
  missing: (name: string) => string,
): TokenFilter {
  const depth = (lookup.depth ?? 0) + 1;
  if (depth > MAX_BRANCH_DEPTH)
    throw illegalArgument(`token filters refer to each other more than ${MAX_BRANCH_DEPTH} levels deep`);
  const listed = names.map((name) => {
    const filter = lookup.filter(name);
    if (!filter) throw illegalArgument(missing(name));
    return filter;
  });
  const deeper: ComponentLookup = Object.assign(Object.create(lookup) as ComponentLookup, { depth });
  const filters = linkFilters({ ...before, filters: listed }, deeper, before.filters).filters;
  return {
    attributes: filters.flatMap((filter) => filter.attributes ?? []),
    apply: (stream) => filters.reduce((input, filter) => applyFilter(filter, input), stream),
  };
}

/** Sends each run of chosen tokens through a filter as a stream of its own, and lets the other tokens pass. */
export function filterRuns(stream: TokenStream, chosen: (token: Token) => boolean, filter: TokenFilter): TokenStream {
  const tokens: Token[] = [];
  let run: Token[] = [];
  let holes = 0;
  const closeRun = (isLast: boolean): void => {
    if (run.length === 0) return;
    // A filter expects its first token to open a position.
    const lift = run[0].positionIncrement === 0 ? 1 : 0;
    run[0].positionIncrement += lift;
    const finalOffset = isLast ? stream.finalOffset : run[run.length - 1].endOffset;
    const filtered = filter.apply({ tokens: run, finalOffset, finalPositionIncrement: 0 });
    holes = filtered.finalPositionIncrement;
    if (filtered.tokens.length > 0) filtered.tokens[0].positionIncrement -= lift;
    else holes = Math.max(0, holes - lift);
    for (const token of filtered.tokens) emit(tokens, token);
    run = [];
  };
  for (const token of stream.tokens) {
    if (chosen(token)) {
      run.push(token);
      continue;
    }
    closeRun(false);
    token.positionIncrement += holes;
    holes = 0;
    emit(tokens, token);
  }
  closeRun(true);
  return { ...stream, tokens, finalPositionIncrement: stream.finalPositionIncrement + holes };
}
