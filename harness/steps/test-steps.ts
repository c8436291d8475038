import type { StepOf } from '../scenarios/scenario.js';
import { BlockRunner } from '../session/block-runner.js';
import { yamlStepItems } from '../session/fixture.js';
import type { StepKind } from './step-kind.js';

export const testSteps: StepKind<StepOf<'test-steps'>> = {
  kind: 'test-steps',
  write: ({ lines, phase }) => [{ keyword: 'When', text: 'I follow the steps of', lines, phase }],
  readings: [
    {
      pattern: 'I follow the steps of',
      hasPhase: true,
      hasBlock: true,
      read: ({ lines, phase }) => ({ kind: 'test-steps', lines, phase }),
    },
  ],
  perform: ({ lines }, context) => new BlockRunner(context).run(yamlStepItems(lines), { warnings: [] }),
};
