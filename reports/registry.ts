import { badgeReport } from './badge.js';
import { githubReport } from './github.js';
import { htmlReport } from './html/report.js';
import { jsonReport, withScorecard } from './json.js';
import { junitReport } from './junit.js';
import { markdownReport, markdownSideBySide } from './markdown.js';
import { type Result, SCHEMA_VERSION } from './result.js';
import { sarifReport } from './sarif.js';
import type { TerminalOptions } from './terminal-style.js';
import { terminalReport, terminalSideBySide } from './terminal.js';

export interface Report {
  one(result: Result, options: TerminalOptions): string;
  /** For the formats that can set runs side by side. */
  several?(results: readonly Result[], options: TerminalOptions): string;
}

export const REPORTS: ReadonlyMap<string, Report> = new Map<string, Report>([
  [
    'json',
    {
      one: (result) => jsonReport(withScorecard(result)),
      several: (results) => jsonReport({ schemaVersion: SCHEMA_VERSION, results: results.map(withScorecard) }),
    },
  ],
  ['junit', { one: junitReport }],
  ['html', { one: (result) => htmlReport([result]), several: htmlReport }],
  ['markdown', { one: markdownReport, several: markdownSideBySide }],
  ['sarif', { one: sarifReport }],
  ['github', { one: githubReport }],
  ['badge', { one: badgeReport }],
  ['terminal', { one: terminalReport, several: terminalSideBySide }],
]);
