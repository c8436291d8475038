import { FETCH_LIMITS, INNER_HITS_NAME_INDEX } from '../../dialects/traits/search.js';
import { EngineError, illegalArgument } from '../../errors.js';
import { type JsonObject, newObject } from '../../json/value.js';
import { filterMatches } from '../filter-matches.js';
import { bestScore, hitsSection } from '../hits-section.js';
import { checkLimit, pageOf } from '../phases/limits.js';
import type { InnerHitsDefinition } from '../query.js';
import { Ranking } from '../sort/ranking.js';
import { type FetchContext, createHitFetcher } from './hit-fetcher.js';
import { type InnerHitsOptions, parseInnerHitsOptions } from './inner-hits-options.js';

export const DEFAULT_INNER_PAGE_SIZE = 3;

type InnerSearch = (doc: number) => JsonObject;

function bindInnerSearch(
  definition: InnerHitsDefinition,
  options: InnerHitsOptions,
  outer: FetchContext,
): InnerSearch | undefined {
  const { shard, totalHitsAsInt } = outer;
  const { node } = shard;
  const { from, size } = pageOf(options, DEFAULT_INNER_PAGE_SIZE);
  if (node.dialect.get(FETCH_LIMITS)) {
    checkLimit(
      shard,
      'max_inner_result_window',
      from + size,
      (limit) =>
        `Inner result window is too large, the inner hit definition's [${options.name ?? null}]'s from + size must be less than or equal to: [${limit}] but was [${from + size}].`,
    );
  }
  const binding = definition.bind(shard);
  if (!binding) return undefined;
  if (options.seqNoPrimaryTerm && definition.kind === 'nested')
    throw new EngineError(500, 'unsupported_operation_exception', 'nested documents are not assigned sequence numbers');
  const ranking = new Ranking(options.sort, { ...shard, sortsNestedObjects: true });
  // `track_scores` gives sorted inner hits a `max_score`, but no scores of their own.
  const fetch = createHitFetcher(
    { ...options, trackScores: false },
    {
      shard,
      binding,
      innerHits: definition.children,
      explain: (doc) => binding.query.rewrite().explain(doc, 1),
      ranking,
      totalHitsAsInt,
      omitsIndex: !node.dialect.get(INNER_HITS_NAME_INDEX),
    },
  );
  const tracksScores = size > 0 && (ranking.byRelevance || options.trackScores);
  return (doc) => {
    // To a nested object that `top_hits` has found at the same level, the server gives those that precede it.
    const path = shard.reader.indexed(doc).nested?.at(-1)?.path;
    const isWithin = path === undefined || definition.target.startsWith(`${path}.`);
    const matches = isWithin
      ? binding.hitsOf(doc)
      : filterMatches(binding.hitsOf(shard.reader.rootOf(doc)), (other) => other < doc);
    // Lucene forgets the total when it is asked for a page past the last score.
    const isPastEnd = ranking.byRelevance && size > 0 && from >= matches.docs.length;
    const summary = {
      total: isPastEnd ? 0 : matches.docs.length,
      maxScore: tracksScores ? bestScore(matches.scores) : NaN,
      totalHitsAsInt,
    };
    return {
      hits: hitsSection(
        node,
        summary,
        ranking
          .top(matches, from + size)
          .slice(from)
          .map(fetch),
      ),
    };
  };
}

/** Gives the `inner_hits` of a hit, from the joining queries that ask for them. */
export function bindInnerHits(context: FetchContext): (doc: number) => JsonObject | undefined {
  const names = new Set<string>();
  const searches = context.innerHits.flatMap((definition) => {
    const options = parseInnerHitsOptions(definition.options, context.shard.node);
    const name = options.name ?? definition.target;
    if (names.has(name)) throw illegalArgument(`[inner_hits] already contains an entry for key [${name}]`);
    names.add(name);
    const search = bindInnerSearch(definition, options, context);
    return search ? [{ name, search }] : [];
  });
  return (doc) =>
    searches.length === 0 ? undefined : newObject(searches.map(({ name, search }) => [name, search(doc)]));
}
