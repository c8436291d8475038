import { exponential, gauss, linear } from './decay.js';
import { fieldValueFactor } from './field-value-factor.js';
import { randomScore } from './random-score.js';
import type { ScoreFunctionParser } from './score-function.js';
import { scriptScoreFunction } from './script-score.js';

export const SCORE_FUNCTIONS: ReadonlyMap<string, ScoreFunctionParser> = new Map([
  ['exp', exponential],
  ['field_value_factor', fieldValueFactor],
  ['gauss', gauss],
  ['linear', linear],
  ['random_score', randomScore],
  ['script_score', scriptScoreFunction],
]);
