import type { StepOf } from '../scenarios/scenario.js';
import { REWRITE_READINGS, rewriteSentence } from './rewrites.js';
import type { StepKind } from './step-kind.js';

export const response: StepKind<StepOf<'response'>> = {
  kind: 'response',
  write: ({ snippet, phase }) => [
    ...snippet.rewrites.map(rewriteSentence),
    { keyword: 'Then', text: 'the response matches', lines: snippet.lines, phase },
  ],
  readings: [
    ...REWRITE_READINGS,
    {
      pattern: 'the response matches',
      hasPhase: true,
      hasBlock: true,
      read: ({ lines, phase, nextBlock: { rewrites } }) => ({ kind: 'response', snippet: { lines, rewrites }, phase }),
    },
  ],
  perform: ({ snippet }, { check }) => check.response(snippet),
};
