import { resolve } from 'node:path';
import type { StepOf } from '../scenarios/scenario.js';
import { BlockRunner } from '../session/block-runner.js';
import { readFixture } from '../session/fixture.js';
import { Disagreement } from '../session/verdicts.js';
import { QUOTED, type StepKind, given, unquote } from './step-kind.js';

export const fixture: StepKind<StepOf<'fixture'>> = {
  kind: 'fixture',
  write: ({ name, file, phase }) => [
    { ...given(`the fixture ${JSON.stringify(name)} runs from ${JSON.stringify(file)}`), phase },
  ],
  readings: [
    {
      pattern: `the fixture ${QUOTED} runs from ${QUOTED}`,
      hasPhase: true,
      read: ({ values: [name, file], phase }) => ({ kind: 'fixture', name: unquote(name), file: unquote(file), phase }),
    },
  ],
  /** What a fixture sends and asserts is not the page's, and a documented response is never compared with it. */
  async perform({ file }, context) {
    const { conversation, settings } = context;
    const { latest } = conversation;
    const counts = { checks: 0, inferredChecks: 0, requests: 0 };
    const runner = new BlockRunner({ ...context, counts, recording: undefined, isFixture: true });
    const [rejected] = await conversation.notices.setAside(() =>
      runner.run(readFixture(resolve(settings.root, file), context.syntax), { warnings: [], skipShardFailures: true }),
    );
    if (rejected) throw Disagreement.at(rejected.line, rejected.message);
    if (latest) conversation.remember(latest);
  },
};
