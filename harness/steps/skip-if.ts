import { printable } from '../../reports/text.js';
import type { StepOf } from '../scenarios/scenario.js';
import { QUOTED, type StepKind, given, unquote } from './step-kind.js';

export const skipIf: StepKind<StepOf<'skip-if'>> = {
  kind: 'skip-if',
  write: ({ versions, features, reason }) => [
    ...(versions
      ? [given(`it is skipped on the versions "${versions}": ${printable(reason || 'the test says so')}`)]
      : []),
    ...features.map((feature) => given(`the runner has the feature ${JSON.stringify(feature)}`)),
  ],
  readings: [
    {
      pattern: 'it is skipped on the versions "([^"]+)": (.+)',
      read: ({ values: [versions, reason] }) => ({ kind: 'skip-if', versions, features: [], reason }),
    },
    {
      pattern: `the runner has the feature ${QUOTED}`,
      read: ({ values: [feature] }) => ({ kind: 'skip-if', features: [unquote(feature)] }),
    },
  ],
  perform: (step, { server, target }) => server.skipIfMet(step, target),
};
