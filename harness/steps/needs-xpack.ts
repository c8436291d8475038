import type { StepOf } from '../scenarios/scenario.js';
import { Skipped } from '../session/verdicts.js';
import { type StepKind, given } from './step-kind.js';

export const needsXPack: StepKind<StepOf<'needs-xpack'>> = {
  kind: 'needs-xpack',
  write: () => [given('the target has X-Pack')],
  readings: [{ pattern: 'the target has X-Pack', read: () => ({ kind: 'needs-xpack' }) }],
  perform(_step, { target }) {
    if (!target.xpack) throw new Skipped('the page needs X-Pack, which the target lacks');
  },
};
