import { HAS_VECTOR_RESCORING, HAS_VISIT_PERCENTAGE, KNN_HAS_SIMILARITY } from '../../../dialects/traits/vectors.js';
import { type EngineError, contentParseError, illegalArgument } from '../../../errors.js';
import { moveTo } from '../../../json/cursor.js';
import { asNumber } from '../../../json/tokens.js';
import { type Json, type JsonObject, isNumber } from '../../../json/value.js';
import type { Vector } from '../../../mapping/vectors/arithmetic.js';
import type { Node } from '../../../node/node.js';
import { type DeclaredReader, declaredReader } from '../../../rest/declared-reader.js';
import type { Binder, ParseContext } from '../definition.js';

/** What the kNN section, query and retriever have in common. */
export interface KnnOptions {
  field: string;
  /** A text is decoded once the field is known. */
  vector?: Vector | string;
  k?: number;
  candidates?: number;
  filters: Binder[];
  similarity?: number;
  oversample?: number;
}

const MAX_CANDIDATES = 10_000;

/** The server checks these once it has all the keys, and names no position. */
export function failureToBuild(owner: string, problem: string): EngineError {
  const reason = `Failed to build [${owner}] after last required field arrived`;
  return contentParseError(reason, illegalArgument(problem)).with({ position: null });
}

function readVector(value: Json): Vector | string {
  if (typeof value === 'string') return value;
  return (Array.isArray(value) ? value : [value]).map((item, at) => {
    moveTo(value, at);
    return Math.fround(asNumber(item));
  });
}

function readOversample(json: JsonObject, node: Node): number | undefined {
  const reader = declaredReader(json, 'rescore_vector', node);
  const oversample = reader.number('oversample');
  if (oversample !== undefined && oversample !== 0 && oversample < 1) {
    reader.fail('oversample', failureToBuild('rescore_vector', '[oversample] must be >= 1.0 or 0'));
  }
  reader.require('oversample');
  reader.finish();
  return oversample;
}

export function readKnnOptions(reader: DeclaredReader, context: ParseContext): KnnOptions {
  const { node } = context;
  reader.rejectUnsupported('query_vector_builder');
  // It only tunes how much of an index on disk the server visits.
  if (node.dialect.get(HAS_VISIT_PERCENTAGE)) reader.number('visit_percentage');
  return {
    field: reader.declare('query_vector_builder').text('field') ?? '',
    vector: reader.parsed(
      'query_vector',
      readVector,
      (value) => Array.isArray(value) || typeof value === 'string' || isNumber(value),
    ),
    k: reader.integer('k'),
    candidates: reader.integer('num_candidates'),
    filters: reader.objects('filter', (json) => context.parse(json)) ?? [],
    similarity: node.dialect.get(KNN_HAS_SIMILARITY) ? reader.number('similarity') : undefined,
    oversample: node.dialect.get(HAS_VECTOR_RESCORING)
      ? reader.parsedObject('rescore_vector', (json) => readOversample(json, node))
      : undefined,
  };
}

/** Why the counts do not go together, if they do not. */
export function countProblem({ k, candidates }: KnnOptions): string | undefined {
  if (k !== undefined && k < 1) return '[k] must be greater than 0';
  if (candidates !== undefined && candidates < (k ?? 1)) return '[num_candidates] cannot be less than [k]';
  return (candidates ?? 0) > MAX_CANDIDATES ? `[num_candidates] cannot exceed [${MAX_CANDIDATES}]` : undefined;
}
