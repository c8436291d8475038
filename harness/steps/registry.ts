import type { Step } from '../scenarios/scenario.js';
import { broken } from './broken.js';
import { fixture } from './fixture.js';
import { history } from './history.js';
import { INFERRED_KINDS } from './inferred.js';
import { needsXPack } from './needs-xpack.js';
import { requests } from './requests.js';
import { response } from './response.js';
import { skipIf } from './skip-if.js';
import { skip } from './skip.js';
import type { StepKind } from './step-kind.js';
import { testSteps } from './test-steps.js';

export const STEP_KINDS: readonly StepKind[] = [
  skip,
  skipIf,
  needsXPack,
  broken,
  fixture,
  requests,
  response,
  testSteps,
  history,
  ...INFERRED_KINDS,
];

export function kindOf({ kind }: Step): StepKind {
  const found = STEP_KINDS.find((candidate) => candidate.kind === kind);
  if (!found) throw new Error(`the step "${kind}" is not registered`);
  return found;
}
