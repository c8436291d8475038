import { type DataTable, Given } from '@cucumber/cucumber';
import { settingsFromRows } from '../../harness/gherkin/settings-table.js';
import type { PageWorld } from '../world.js';
import { QUOTED, sentence, unquote } from './wording.js';

Given(sentence(`the page ${QUOTED} and an empty target:`), function (this: PageWorld, page: string, table: DataTable) {
  return this.open(unquote(page), settingsFromRows(table.raw()));
});

Given(sentence('it is skipped: (.+)'), function (this: PageWorld, reason: string) {
  return this.take({ kind: 'skip', reason });
});

Given(
  sentence('it is skipped on the versions "([^"]+)": (.+)'),
  function (this: PageWorld, versions: string, reason: string) {
    return this.take({ kind: 'skip-if', versions, features: [], reason });
  },
);

Given(sentence(`the runner has the feature ${QUOTED}`), function (this: PageWorld, feature: string) {
  return this.take({ kind: 'skip-if', features: [unquote(feature)] });
});

Given('the target has X-Pack', function (this: PageWorld) {
  return this.take({ kind: 'needs-xpack' });
});

Given(
  sentence('the page has an error at line (\\d+): (.+)'),
  function (this: PageWorld, line: number, message: string) {
    return this.take({ kind: 'broken', line, message });
  },
);
