import type { HistoryStep } from '../scenarios/scenario.js';
import { type StepKind, given } from './step-kind.js';

export const FOLLOWED = 'a reader has followed the page this far';

/** A feature lists each of its parts once, in the first scenario that needs it: see `gherkin/feature-history.ts`. */
export const history: StepKind<HistoryStep> = {
  kind: 'history',
  write: () => [given(FOLLOWED)],
  readings: [],
  perform(_step, { reader }) {
    reader.follow();
  },
};
