import { expect } from 'chai';
import { cucumberStatus } from '../../harness/run/cucumber-verdict.js';

describe('a verdict in the terms of Cucumber', () => {
  for (const status of ['failed', 'errored']) {
    it(`gives the reason for "${status}" as a message, and never as a stack to parse`, () => {
      const reason = 'the page says {"a":"b"}, the target returned "c"';
      expect(() => cucumberStatus('page.adoc', { status, reason }))
        .to.throw(Error)
        .that.includes({ message: reason, stack: undefined });
    });
  }
});
