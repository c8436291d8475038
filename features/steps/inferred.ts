import { defineStep } from '@cucumber/cucumber';
import { INFERRED_SENTENCES } from '../../harness/gherkin/feature.js';
import { placeLines } from '../../harness/gherkin/line-ranges.js';
import type { InferredStep } from '../../harness/scenarios/scenario.js';
import type { PageWorld } from '../world.js';
import { LINES, sentence } from './wording.js';

for (const [kind, [, words]] of Object.entries(INFERRED_SENTENCES)) {
  defineStep(sentence(`${words} ${LINES}`), function (this: PageWorld, ranges: string, text: string) {
    return this.take({ kind: kind as InferredStep['kind'], lines: placeLines(ranges, text) });
  });
}
