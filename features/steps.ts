import { type DataTable, Given, defineStep } from '@cucumber/cucumber';
import { ON_THE_WAY } from '../harness/gherkin/feature-history.js';
import { sentenceForms } from '../harness/gherkin/sentences.js';
import { settingsFromRows } from '../harness/gherkin/settings-table.js';
import { FOLLOWED } from '../harness/steps/history.js';
import { QUOTED, unquote } from '../harness/steps/step-kind.js';
import type { PageWorld, StepResult } from './world.js';

Given(
  new RegExp(`^the page ${QUOTED} and an empty target:$`, 's'),
  function (this: PageWorld, page: string, table: DataTable) {
    return this.open(unquote(page), settingsFromRows(table.raw()));
  },
);

Given(FOLLOWED, function (this: PageWorld) {
  return this.follow();
});

// The step above has taken these already, with those that the scenarios before list.
Given(new RegExp(`^${ON_THE_WAY}.*:$`), (_block: string) => undefined);
Given(new RegExp(`^${ON_THE_WAY}.*[^:]$`), () => undefined);

for (const form of sentenceForms()) {
  function hear(this: PageWorld, ...given: unknown[]): StepResult {
    // After the arguments comes a callback, which a step that returns a promise has no use for.
    const values = given.slice(0, form.argumentCount).map((value) => String(value ?? ''));
    return this.hear(form, values);
  }
  // Cucumber refuses a function that declares fewer parameters than it is given.
  defineStep(form.pattern, Object.defineProperty(hear, 'length', { value: form.argumentCount }));
}
