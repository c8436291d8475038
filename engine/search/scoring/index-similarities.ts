import { NON_NEGATIVE_SCORES, NORMS_HOLD_LENGTH, SCORES_WITH_BM25_BY_DEFAULT } from '../../dialects/traits/queries.js';
import { illegalArgument, unsupported } from '../../errors.js';
import type { Node } from '../../node/node.js';
import { Settings } from '../../node/settings.js';
import type { ShardContext } from '../../store/shard-context.js';
import type { Explanation } from '../query.js';
import { matched } from './explanation.js';
import { BUILT_IN_SIMILARITIES, SIMILARITY_TYPES } from './registry.js';
import type { Similarity, TermStatistics } from './similarity.js';
import { fieldStatistics } from './statistics.js';

function createSimilarity(name: string, settings: Settings, node: Node): Similarity {
  const typeName = settings.string('type');
  if (typeName === undefined) throw illegalArgument(`Similarity [${name}] must have an associated type`);
  const type = SIMILARITY_TYPES.get(typeName);
  if (!type || type.exists?.(node) === false)
    throw illegalArgument(`Unknown Similarity type [${typeName}] for [${name}]`);
  const isKnown = (key: string): boolean =>
    key === 'type' || type.settings.some((known) => `${key}.`.startsWith(`${known}.`));
  const unknown = settings.entries().flatMap(([key]) => (isKnown(key) ? [] : [key]));
  if (unknown.length > 0 && node.dialect.get(NON_NEGATIVE_SCORES)) {
    throw illegalArgument(`Unknown settings for similarity of type [${typeName}]: [${unknown.join(', ')}]`);
  }
  return type.create(settings, node);
}

/** Throws the real error for a bad definition under `index.similarity`. */
export function validateSimilarities(indexSettings: Settings, node: Node): void {
  for (const [name, settings] of indexSettings.groups('index.similarity')) {
    if (BUILT_IN_SIMILARITIES.includes(name)) throw illegalArgument(`Cannot redefine built-in Similarity [${name}]`);
    createSimilarity(name, settings, node);
  }
}

function definitionOf(
  { index, node, scoresAsPlainLucene }: ShardContext,
  field: string,
): [name: string, settings: Settings] {
  if (!node.dialect.get(SCORES_WITH_BM25_BY_DEFAULT)) throw unsupported('the scores of this release');
  const defined = index.settings.groups('index.similarity');
  if (defined.get('default')?.string('type') === 'classic' && !node.dialect.get(NORMS_HOLD_LENGTH)) {
    throw unsupported('query normalization and coordination under the classic similarity');
  }
  const name = scoresAsPlainLucene ? 'BM25' : String(index.mapping.field(field)?.params.similarity ?? 'default');
  return [name, defined.get(name) ?? new Settings([['type', name === 'default' ? 'BM25' : name]])];
}

export function similarityOf(shard: ShardContext, field: string): Similarity {
  return createSimilarity(...definitionOf(shard, field), shard.node);
}

/** Scores documents for the terms of one field, with that field's similarity. */
export interface FieldScorer {
  score(doc: number, frequency: number): number;
  explain(doc: number, frequency: Explanation, query: string): Explanation;
}

export function fieldScorer(
  shard: ShardContext,
  field: string,
  terms: readonly TermStatistics[],
  boost: number,
): FieldScorer {
  const input = { boost, field: fieldStatistics(shard, field), terms, isPlainLucene: shard.scoresAsPlainLucene };
  const scorer = similarityOf(shard, field)(input);
  const lengthIn = (doc: number): number | undefined => shard.reader.indexed(doc).fields.get(field)?.length;

  return {
    score: (doc, frequency) => scorer.score(frequency, lengthIn(doc)),
    explain(doc, frequency, query) {
      const score = scorer.explain(frequency, lengthIn(doc), doc);
      return matched(score.value, `weight(${query} in ${doc}) [PerFieldSimilarity], result of:`, [score]);
    },
  };
}
