import { illegalArgument, parsingError } from '../errors.js';
import { TokenReader } from '../json/token-reader.js';
import { type Json, isObject, isScalar } from '../json/value.js';
import type { Node } from '../node/node.js';
import { declaredReader, declaredValue } from '../rest/declared-reader.js';
import type { ShardContext } from '../store/shard-context.js';
import { unknownNamedObject } from './errors.js';
import { parseQuery } from './queries/parse.js';
import type { Explanation, ParsedQuery, Query } from './query.js';
import type { RankedDoc } from './sort/ranking.js';

const { fround } = Math;

interface ScoreMode {
  /** As explanations name it. */
  label: string;
  combine(primary: number, secondary: number): number;
}

const SCORE_MODES = new Map<string, ScoreMode>([
  ['total', { label: 'sum', combine: (primary, secondary) => fround(primary + secondary) }],
  ['multiply', { label: 'product', combine: (primary, secondary) => fround(primary * secondary) }],
  ['avg', { label: 'avg', combine: (primary, secondary) => fround(primary + secondary) / 2 }],
  ['max', { label: 'max', combine: Math.max }],
  ['min', { label: 'min', combine: Math.min }],
]);

export interface Rescorer {
  windowSize: number;
  query: ParsedQuery;
  queryWeight: number;
  rescoreWeight: number;
  mode: ScoreMode;
}

function scoreMode(name = 'total'): ScoreMode {
  const mode = SCORE_MODES.get(name.toLowerCase());
  if (!mode) throw illegalArgument(`illegal score_mode [${name}]`);
  return mode;
}

export function parseRescorer(json: Json, node: Node): Rescorer {
  const outer = new TokenReader(json, 'rescore', (key, token, value) => {
    if (isObject(value)) return unknownNamedObject('RescorerBuilder', key, node);
    return isScalar(value) ? `rescore doesn't support [${key}]` : `unexpected token [${token}] after [${key}]`;
  });
  const windowSize = outer.integer('window_size') ?? 10;
  const body = outer.object('query');
  outer.finish();
  if (!body) throw parsingError('missing rescore type');
  const reader = declaredReader(body, 'query', node);
  const query = reader.parsedObject('rescore_query', (given) => parseQuery(given, node));
  const queryWeight = fround(reader.number('query_weight') ?? 1);
  const rescoreWeight = fround(reader.number('rescore_query_weight') ?? 1);
  const mode = declaredValue(reader, 'score_mode', scoreMode);
  reader.finish();
  if (!query) throw illegalArgument('rescore_query cannot be null');
  return { windowSize, query, queryWeight, rescoreWeight, mode };
}

function weighted(explanation: Explanation, weight: number, description: string): Explanation {
  const factor = { match: true, value: weight, description, details: [] };
  return {
    match: true,
    value: fround(explanation.value * weight),
    description: 'product of:',
    details: [explanation, factor],
  };
}

/** The rescorers of a search on one shard, run one after another. */
export class Rescoring {
  private readonly passes: { rescorer: Rescorer; query: Query; window: Set<number> }[];

  constructor(rescorers: readonly Rescorer[], shard: ShardContext) {
    this.passes = rescorers.map((rescorer) => ({
      rescorer,
      query: rescorer.query.bind(shard).rewrite(),
      window: new Set(),
    }));
  }

  get windowSize(): number {
    return this.passes.reduce((size, { rescorer }) => Math.max(size, rescorer.windowSize), 0);
  }

  /** Documents beyond the window, like those that the second query misses, still take the first one's weight. */
  apply(top: RankedDoc[]): RankedDoc[] {
    return this.passes.reduce((ranked, { rescorer, query, window }) => {
      for (const { doc } of ranked.slice(0, rescorer.windowSize)) window.add(doc);
      const score = query.scorer(1);
      const rescored = ranked.map((hit) => {
        const first = fround(hit.score * rescorer.queryWeight);
        const second = window.has(hit.doc) && query.accepts(hit.doc) ? score(hit.doc) : undefined;
        return {
          ...hit,
          score: second === undefined ? first : rescorer.mode.combine(first, fround(second * rescorer.rescoreWeight)),
        };
      });
      return rescored.sort((left, right) => right.score - left.score || left.doc - right.doc);
    }, top);
  }

  explain(doc: number, original: Explanation): Explanation {
    return this.passes.reduce((explanation, { rescorer, query, window }): Explanation => {
      if (!explanation.match)
        return { match: false, value: 0, description: 'First pass did not match', details: [explanation] };
      const primary = weighted(explanation, rescorer.queryWeight, 'primaryWeight');
      const second = window.has(doc) ? query.explain(doc, 1) : undefined;
      if (!second?.match) return primary;
      const secondary = weighted(second, rescorer.rescoreWeight, 'secondaryWeight');
      const value = rescorer.mode.combine(primary.value, secondary.value);
      return { match: true, value, description: `${rescorer.mode.label} of:`, details: [primary, secondary] };
    }, original);
  }
}
