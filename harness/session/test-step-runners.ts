import { CLIENT_RULES } from '../snippets/prerequisites.js';
import type { Assertion, SkipCondition, TestStep } from '../snippets/test-steps.js';
import type { TracedText } from '../snippets/traced-text.js';
import { assertionDifferences } from './assertions.js';
import type { BlockContext, BlockRunner } from './block-runner.js';
import { assertedDifferences } from './tolerated.js';
import { Disagreement, Skipped } from './verdicts.js';

export type TestStepRunner<S> = (step: S, runner: BlockRunner, traced: TracedText) => void | Promise<void>;

/** By the kind of YAML step. A kind that neither this table nor the profile's has is an assertion. */
export type TestStepRunners = { [K in TestStep['kind']]?: TestStepRunner<TestStep & { kind: K }> };

export const runAssertion: TestStepRunner<Assertion> = (step, { context }, traced) => {
  if (context.recording) return;
  context.counts.checks++;
  context.conversation.notices.acknowledge(context.conversation.latest, step.path);
  const differences = assertedDifferences(
    () => assertionDifferences(step, traced, context.conversation.stash, context.conversation.followsClientRules),
    context,
  );
  if (differences.length > 0) throw new Disagreement(`the assertion "${step.kind}" does not hold`, differences);
};

export async function skipUnlessFit(condition: SkipCondition, context: BlockContext): Promise<void> {
  const { server, target } = context;
  server.skipIfMet(condition, target);
  if (condition.features.includes(CLIENT_RULES)) context.conversation.followsClientRules = true;
  for (const prerequisite of condition.prerequisites ?? []) {
    const { kind, name, isWanted } = prerequisite;
    if (((await server.targetHas?.(prerequisite, context)) ?? false) === isWanted) continue;
    const why = condition.reason ? `: ${condition.reason}` : '';
    throw new Skipped(`the test is not for a target ${isWanted ? 'without' : 'with'} the ${kind} "${name}"${why}`);
  }
}

export const TEST_STEP_RUNNERS: TestStepRunners = {
  skip: (step, { context }) => skipUnlessFit(step, context),
  transform_and_set({ line, name, text, credentials }, { context: { conversation, recording } }) {
    const { stash } = conversation;
    const values = credentials?.map((path) => stash.lookUp(path));
    if (values?.some((value) => typeof value !== 'string') && !recording)
      throw Disagreement.at(line, `the response has no text at ${credentials?.join(' or ')} to encode as $${name}`);
    stash.set(name, values ? Buffer.from(values.map(String).join(':')).toString('base64') : text);
  },
  set({ line, path, name }, { context: { conversation, recording } }) {
    const value = conversation.stash.lookUp(path);
    if (value !== undefined) conversation.stash.set(name, value);
    else if (!recording) throw Disagreement.at(line, `the response has nothing at ${path} to save as $${name}`);
  },
};
