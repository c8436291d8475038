import type { StepOf } from '../scenarios/scenario.js';
import { BlockRunner } from '../session/block-runner.js';
import { parseRequestBlock } from '../snippets/request-block.js';
import { rewriteSnippet } from '../snippets/rewrite.js';
import { REWRITE_READINGS, rewriteSentence } from './rewrites.js';
import { type StepKind, given } from './step-kind.js';

export const requests: StepKind<StepOf<'requests'>> = {
  kind: 'requests',
  write: ({ snippet, rules, phase }) => [
    ...snippet.rewrites.map(rewriteSentence),
    ...(rules.catch ? [given(`the last request of the next block must fail with ${rules.catch}`)] : []),
    ...(rules.status ? [given(`the last request of the next block is shown to answer ${rules.status}`)] : []),
    ...rules.warnings.map((warning) => given(`each request of the next block must warn: ${warning}`)),
    ...(rules.skipShardFailures ? [given('shards may fail in the next block')] : []),
    { keyword: 'When', text: 'I send', lines: snippet.lines, phase },
  ],
  readings: [
    ...REWRITE_READINGS,
    {
      pattern: 'the last request of the next block must fail with (.+)',
      read({ values: [kind], nextBlock }) {
        nextBlock.rules.catch = kind;
      },
    },
    {
      pattern: 'the last request of the next block is shown to answer (\\d+)',
      read({ values: [status], nextBlock }) {
        nextBlock.rules.status = Number(status);
      },
    },
    {
      pattern: 'each request of the next block must warn: (.+)',
      read({ values: [warning], nextBlock }) {
        nextBlock.rules.warnings.push(warning);
      },
    },
    {
      pattern: 'shards may fail in the next block',
      read({ nextBlock }) {
        nextBlock.rules.skipShardFailures = true;
      },
    },
    {
      pattern: 'I send',
      hasPhase: true,
      hasBlock: true,
      read: ({ lines, phase, nextBlock: { rewrites, rules } }) => ({
        kind: 'requests',
        snippet: { lines, rewrites },
        rules,
        phase,
      }),
    },
  ],
  perform({ snippet, rules, phase }, context) {
    const items = parseRequestBlock(rewriteSnippet(snippet, context.settings.attributes).traced, context.syntax);
    const skipShardFailures = rules.skipShardFailures || phase === 'setup';
    return new BlockRunner(context).run(items, { ...rules, skipShardFailures });
  },
};
