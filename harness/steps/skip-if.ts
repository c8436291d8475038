import { printable } from '../../reports/text.js';
import type { StepOf } from '../scenarios/scenario.js';
import { skipUnlessFit } from '../session/test-step-runners.js';
import { PREREQUISITE_KINDS, type Prerequisite } from '../snippets/prerequisites.js';
import { type HeardSentence, QUOTED, type StepKind, given, unquote } from './step-kind.js';

const PREREQUISITE = `the target (has|lacks) the (${PREREQUISITE_KINDS.join('|')}) ${QUOTED}`;

function readPrerequisite({ values: [verb, kind, name, reason] }: HeardSentence): StepOf<'skip-if'> {
  const prerequisite = { kind: kind as Prerequisite['kind'], name: unquote(name), isWanted: verb === 'has' };
  return { kind: 'skip-if', features: [], prerequisites: [prerequisite], reason: reason && unquote(reason) };
}

export const skipIf: StepKind<StepOf<'skip-if'>> = {
  kind: 'skip-if',
  write: ({ versions, features, prerequisites = [], reason }) => [
    ...(versions
      ? [given(`it is skipped on the versions "${versions}": ${printable(reason || 'the test says so')}`)]
      : []),
    ...features.map((feature) => given(`the runner has the feature ${JSON.stringify(feature)}`)),
    ...prerequisites.map(({ kind, name, isWanted }) =>
      given(
        `the target ${isWanted ? 'has' : 'lacks'} the ${kind} ${JSON.stringify(name)}${reason ? `, for ${JSON.stringify(reason)}` : ''}`,
      ),
    ),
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
    { pattern: PREREQUISITE, read: readPrerequisite },
    { pattern: `${PREREQUISITE}, for ${QUOTED}`, read: readPrerequisite },
  ],
  perform: skipUnlessFit,
};
