import { illegalArgument } from '../../../errors.js';
import type { ObjectReader } from '../../../json/object-reader.js';
import { sum } from '../lucene/doc-sets.js';

/** How the scores of the matching children make their parent's. */
export type JoinScoreMode = 'none' | 'avg' | 'sum' | 'max' | 'min';

const MODES: readonly JoinScoreMode[] = ['none', 'avg', 'sum', 'max', 'min'];

export function readScoreMode(reader: ObjectReader, fallback: JoinScoreMode): JoinScoreMode {
  const name = reader.string('score_mode') ?? fallback;
  const mode = MODES.find((candidate) => candidate === name);
  if (!mode) throw illegalArgument(`No score mode for child query [${name}] found`);
  return mode;
}

export function joinScores(mode: Exclude<JoinScoreMode, 'none'>, scores: readonly number[], total = sum): number {
  if (mode === 'max' || mode === 'min') return scores.reduce((best, score) => Math[mode](best, score));
  return Math.fround(total(scores) / (mode === 'avg' ? scores.length : 1));
}
