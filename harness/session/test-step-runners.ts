import type { Assertion, TestStep } from '../snippets/test-steps.js';
import type { TracedText } from '../snippets/traced-text.js';
import { assertionDifferences } from './assertions.js';
import type { BlockRunner } from './block-runner.js';
import { assertedDifferences } from './tolerated.js';
import { Disagreement } from './verdicts.js';

export type TestStepRunner<S> = (step: S, runner: BlockRunner, traced: TracedText) => void | Promise<void>;

/** By the kind of YAML step. A kind that neither this table nor the profile's has is an assertion. */
export type TestStepRunners = { [K in TestStep['kind']]?: TestStepRunner<TestStep & { kind: K }> };

export const runAssertion: TestStepRunner<Assertion> = (step, { context }, traced) => {
  if (context.recording) return;
  context.counts.checks++;
  const differences = assertedDifferences(
    () => assertionDifferences(step, traced, context.conversation.stash),
    context,
  );
  if (differences.length > 0) throw new Disagreement(`the assertion "${step.kind}" does not hold`, differences);
};

export const TEST_STEP_RUNNERS: TestStepRunners = {
  skip: (step, { context: { server, target } }) => server.skipIfMet(step, target),
  set({ line, path, name }, { context: { conversation, recording } }) {
    const value = conversation.stash.lookUp(path);
    if (value !== undefined) conversation.stash.set(name, value);
    else if (!recording) throw Disagreement.at(line, `the response has nothing at ${path} to save as $${name}`);
  },
};
