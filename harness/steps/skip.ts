import { printable } from '../../reports/text.js';
import type { StepOf } from '../scenarios/scenario.js';
import { Skipped } from '../session/verdicts.js';
import { type StepKind, given } from './step-kind.js';

export const skip: StepKind<StepOf<'skip'>> = {
  kind: 'skip',
  write: ({ reason }) => [given(`it is skipped: ${printable(reason)}`)],
  readings: [{ pattern: 'it is skipped: (.+)', read: ({ values: [reason] }) => ({ kind: 'skip', reason }) }],
  perform({ reason }) {
    throw new Skipped(reason);
  },
};
