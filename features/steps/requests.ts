import { Given, Then, When } from '@cucumber/cucumber';
import { placeLines } from '../../harness/gherkin/line-ranges.js';
import type { PageWorld } from '../world.js';
import { LINES, PHASE, QUOTED, phaseOf, sentence, unquote } from './wording.js';

Given(
  sentence('line (\\d+) rewrites the next block with (s/.+/)'),
  function (this: PageWorld, line: number, text: string) {
    this.nextBlock.rewrites.push({ line, text });
  },
);

Given(sentence('line (\\d+) makes the next block a pattern'), function (this: PageWorld, line: number) {
  this.nextBlock.rewrites.push({ line, text: 'non_json' });
});

Given(sentence('the last request of the next block must fail with (.+)'), function (this: PageWorld, kind: string) {
  this.nextBlock.rules.catch = kind;
});

Given(sentence('each request of the next block must warn: (.+)'), function (this: PageWorld, warning: string) {
  this.nextBlock.rules.warnings.push(warning);
});

Given('shards may fail in the next block', function (this: PageWorld) {
  this.nextBlock.rules.skipShardFailures = true;
});

Given(
  sentence(`${PHASE}the fixture ${QUOTED} runs from ${QUOTED}`),
  function (this: PageWorld, phase: string, name: string, file: string) {
    return this.take({ kind: 'fixture', name: unquote(name), file: unquote(file), phase: phaseOf(phase) });
  },
);

When(sentence(`${PHASE}I send ${LINES}`), function (this: PageWorld, phase: string, ranges: string, text: string) {
  const { rewrites, rules } = this.takeModifiers();
  return this.take({
    kind: 'requests',
    snippet: { lines: placeLines(ranges, text), rewrites },
    rules,
    phase: phaseOf(phase),
  });
});

When(
  sentence(`${PHASE}I follow the steps of ${LINES}`),
  function (this: PageWorld, phase: string, ranges: string, text: string) {
    return this.take({ kind: 'test-steps', lines: placeLines(ranges, text), phase: phaseOf(phase) });
  },
);

Then(
  sentence(`${PHASE}the response matches ${LINES}`),
  function (this: PageWorld, phase: string, ranges: string, text: string) {
    const { rewrites } = this.takeModifiers();
    return this.take({
      kind: 'response',
      snippet: { lines: placeLines(ranges, text), rewrites },
      phase: phaseOf(phase),
    });
  },
);
