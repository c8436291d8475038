import { jsonReport } from './json.js';
import { junitReport } from './junit.js';
import type { Result } from './result.js';
import { terminalReport } from './terminal.js';

export const REPORTS: ReadonlyMap<string, (result: Result) => string> = new Map([
  ['json', jsonReport],
  ['junit', junitReport],
  ['terminal', (result: Result) => terminalReport(result)],
]);
